import { ACCELERATED, iterate } from './griffin-lim.ts';
import { createHybrid } from './hybrid.ts';
import type { Parameters, Problem, Solution } from './problem.ts';
import { streamSolver } from './stream.ts';

const HYBRID = { lookahead: 8, iterations: 16 };

/**
 * The hybrid finds the right valley, since it never has to reconcile two patches of phase that grew
 * apart. Accelerated Griffin-Lim, which sees the future too, then descends to the bottom of it.
 */
export function solveBest(problem: Problem, parameters: Parameters): Solution {
  const { spectra } = streamSolver(createHybrid)(problem, { ...parameters, ...HYBRID });
  const spent = HYBRID.lookahead * HYBRID.iterations;
  const share = spent / (spent + parameters.iterations);
  const watch: Problem['watch'] = (progress, snapshot) =>
    problem.watch?.(share + (1 - share) * progress, snapshot);
  return iterate({ ...problem, watch }, spectra, parameters.iterations, ACCELERATED);
}
