/*
 * Relaxed averaged alternating reflections (Luke 2005), and ADMM.
 *
 * With the projections A and C of griffin-lim.ts, a step is
 *
 *     a = A(c)          c ← β·(c + C(2a − c) − a) + (1 − β)·a
 *
 * 2a − c is c reflected in the magnitudes. Where the two sets come near without meeting, which is a
 * local minimum for Griffin-Lim, c drifts away until it finds another valley. β says how far it may.
 * At β = 1 this is the Douglas-Rachford method, which is ADMM on the same two sets (Masuyama, Yatabe
 * and Oikawa 2019). Neither settles, so the last quarter of the iterations is fast Griffin-Lim.
 */

import { copyInto } from '../kernels/plane.ts';
import { FAST, griffinLim, startOf } from './griffin-lim.ts';
import type { Solver } from './problem.ts';
import { Search } from './search.ts';

export const RAAR_BETA = 0.9;
export const ADMM_BETA = 1;

/** Iterates on `c` in place, and returns the signal of the last `a`. */
function reflect(
  search: Search,
  c: Float32Array[],
  iterations: number,
  beta: number,
): Float32Array {
  const { kernels, grid } = search.problem.transform;
  const [a, consistent] = [kernels.allocate(2 * grid.stride), kernels.allocate(2 * grid.stride)];
  const reflected = copyInto(kernels, search.best);
  for (let iteration = 0; iteration < iterations; iteration++) {
    reflected.fill(0);
    c.forEach((spectrum, frame) => {
      a.set(spectrum);
      search.project(a, frame);
      kernels.mix(a, 2, spectrum, -1, consistent);
      search.synthesiseAdd(consistent, frame, reflected);
      kernels.mix(spectrum, beta, a, 1 - 2 * beta, spectrum);
    });
    kernels.multiply(reflected, search.gain);

    let squaredError = 0;
    c.forEach((spectrum, frame) => {
      search.analyse(reflected, frame, consistent);
      kernels.mix(spectrum, 1, consistent, beta, spectrum);
      squaredError += search.project(consistent, frame);
    });
    search.record(reflected, squaredError);
  }
  c.forEach((spectrum, frame) => search.project(spectrum, frame));
  return search.signalOf(c, reflected);
}

export function raarSolver(beta: number): Solver {
  return (problem, parameters) => {
    const start = startOf(problem, parameters);
    const search = new Search(problem, start, parameters.iterations);
    const c = start.map((spectrum) => copyInto(problem.transform.kernels, spectrum));
    const reached = reflect(search, c, Math.ceil(0.75 * parameters.iterations), beta);
    griffinLim(search, reached, search.remaining, FAST);
    return search.solution();
  };
}
