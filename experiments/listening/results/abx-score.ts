import { guessingChance } from '../statistics/distributions.ts';
import { SIGNIFICANCE } from '../statistics/significance.ts';

export interface AbxScore {
  correct: number;
  trials: number;
  /** Exact and one-sided. */
  p: number;
}

/** Like "= 0.038" or "< 0.001". Rounding never reaches 0, or 1 from below. */
export function describeP(p: number): string {
  if (p < 0.001) return '< 0.001';
  return p > 0.999 ? '> 0.999' : `= ${p.toFixed(decimalsFor(p))}`;
}

/** What a score shows, and what it does not. */
export function meaningOf({ correct, trials, p }: AbxScore): string {
  const chance = `Guessing alone gets ${correct} or more of ${trials} right in ${shareOf(p)} of such tests.`;
  if (p < SIGNIFICANCE) {
    return `${chance} That is under the usual limit of 5%, so it is evidence that the difference can be heard.`;
  }
  if (guessingChance(trials, trials) >= SIGNIFICANCE) {
    return `${chance} With fewer than five trials, not even a perfect score is evidence of a difference.`;
  }
  return `${chance} That is too often to rule out guessing, but it does not show that the two sound the same.`;
}

/** More where rounding would hide on which side of the limit `p` lies. */
function decimalsFor(p: number): number {
  return Math.abs(p - SIGNIFICANCE) < 0.0005 ? 5 : 3;
}

function shareOf(p: number): string {
  if (p < 0.001) return 'under 0.1%';
  return p > 0.999 ? 'over 99.9%' : `${(100 * p).toFixed(decimalsFor(p) - 2)}%`;
}
