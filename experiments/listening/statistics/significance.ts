import { meanOf, ranksOf, standardError, sumOf, withoutRoundOff } from './descriptive.ts';
import { guessingChance, normalTails, studentTails } from './distributions.ts';

export const SIGNIFICANCE = 0.05;

/** The sizes up to which SciPy, too, counts all sign patterns: without and with ties or zeros. */
const MOST_EXACT = 50;
const MOST_EXACT_WITH_TIES = 13;

/** The two-sided t-test of two or more paired differences. If all are zero, p is 1. */
export function pairedT(differences: number[]): { t: number; p: number } {
  const mean = withoutRoundOff(meanOf(differences));
  if (mean === 0) return { t: 0, p: 1 };
  const error = standardError(differences);
  if (withoutRoundOff(error) === 0) return { t: mean * Infinity, p: 0 };
  const t = meanOf(differences) / error;
  return { t, p: studentTails(t, differences.length - 1) };
}

/** The two-sided signed-rank test (Wilcoxon 1945). Differences of zero are dropped. */
export function signedRank(differences: number[]): { w: number; p: number } {
  const signed = differences.filter((difference) => withoutRoundOff(difference) !== 0);
  if (signed.length === 0) return { w: 0, p: 1 };
  const ranks = ranksOf(signed.map(Math.abs));
  const total = sumOf(ranks);
  const positive = sumOf(ranks.filter((_, at) => signed[at] > 0));
  const w = Math.min(positive, total - positive);
  const hasTies = new Set(ranks).size < differences.length;
  if (differences.length <= (hasTies ? MOST_EXACT_WITH_TIES : MOST_EXACT)) {
    return { w, p: Math.min(2 * chanceOfRankSum(ranks, w), 1) };
  }
  const deviation = Math.sqrt(sumOf(ranks.map((rank) => rank ** 2))) / 2;
  return { w, p: normalTails((w - total / 2) / deviation) };
}

/** The chance that ranks, each taken by the toss of a coin, add up to `most` or less. */
function chanceOfRankSum(ranks: number[], most: number): number {
  // Shared ranks end in a half, so sums are counted in halves.
  const chances = new Array<number>(2 * most + 1).fill(0);
  chances[0] = 1;
  for (const rank of ranks) {
    for (let sum = 2 * most; sum >= 0; sum--) {
      chances[sum] = (chances[sum] + (sum >= 2 * rank ? chances[sum - 2 * rank] : 0)) / 2;
    }
  }
  return sumOf(chances);
}

/** The exact two-sided binomial test of whether two counts are equally likely. */
export function signTest(first: number, second: number): number {
  return Math.min(2 * guessingChance(Math.max(first, second), first + second), 1);
}

/** Corrects a family of p-values for their number, by the step-down method of Holm (1979). */
export function holm(values: number[]): number[] {
  const corrected = [...values];
  const rising = [...values.keys()].sort((a, b) => values[a] - values[b]);
  let highest = 0;
  for (const [step, at] of rising.entries()) {
    highest = Math.max(highest, (values.length - step) * values[at]);
    corrected[at] = Math.min(highest, 1);
  }
  return corrected;
}
