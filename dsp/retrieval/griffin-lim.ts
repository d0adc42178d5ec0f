/*
 * The Griffin-Lim algorithm and its accelerated forms.
 *
 * The coefficients that are wanted lie in two sets: they have the magnitudes s, and they are
 * consistent, which means that they are the transform of some signal. Each set has a projection:
 *
 *     A(c) = s·c/|c|                  onto the magnitudes
 *     C(c) = STFT(ISTFT(c))           onto the consistent coefficients
 *
 * Griffin and Lim (1984) alternate between them, c ← C(A(c)). The spectral convergence E never
 * rises, but it falls slowly, towards a local minimum. Fast Griffin-Lim (Perraudin, Balazs and
 * Søndergaard 2013) adds momentum α. Accelerated Griffin-Lim (Nenov, Nguyen, Balazs and Boţ 2023)
 * adds a second sequence d, with momentum β, and a relaxation γ. One step covers all three:
 *
 *     t = (1 − γ)·d + γ·C(A(c))       c = t + α·(t − t_last)       d = t + β·(t − t_last)
 */

import { copyInto } from '../kernels/plane.ts';
import type { Parameters, Problem, Solver, StartPhase } from './problem.ts';
import { onAnyLattice } from './hexagonal.ts';
import { solvePghi } from './pghi.ts';
import { Search } from './search.ts';
import { streamSolver } from './stream.ts';
import { createRandomPhase, createZeroPhase } from './trivial.ts';

/** α and β are the momentum weights, and γ is the relaxation. */
export interface Acceleration {
  alpha: number;
  beta: number;
  gamma: number;
}

/** Griffin and Lim 1984. */
export const PLAIN: Acceleration = { alpha: 0, beta: 0, gamma: 1 };
/** Perraudin, Balazs and Søndergaard 2013. */
export const FAST: Acceleration = { alpha: 0.99, beta: 0, gamma: 1 };
/** Nenov, Nguyen, Balazs and Boţ 2023. */
export const ACCELERATED: Acceleration = { alpha: 1.05, beta: 1.35, gamma: 1.25 };

const STARTS: Record<StartPhase, Solver> = {
  zero: streamSolver(createZeroPhase),
  random: streamSolver(createRandomPhase),
  pghi: onAnyLattice(solvePghi),
};

/** The coefficients that an iterative method starts from. */
export function startOf(problem: Problem, parameters: Parameters): Float32Array[] {
  return STARTS[parameters.startPhase](problem, parameters).spectra;
}

/**
 * Iterates from the signal `start`, and with `needsLast` leaves the last iterate there. `t`, `c` and
 * `d` are all consistent, so each is held as its signal, which is far smaller than its coefficients.
 */
export function griffinLim(
  search: Search,
  start: Float32Array,
  iterations: number,
  { alpha, beta, gamma }: Acceleration,
  needsLast = true,
): void {
  const { transform, magnitudes } = search.problem;
  const { kernels, grid } = transform;
  kernels.scoped(() => {
    const copy = (): Float32Array => copyInto(kernels, start);
    const [c, d] = [copy(), copy()];
    let [t, tLast] = [copy(), copy()];
    const scratch = kernels.allocate(2 * grid.stride);
    for (let iteration = 0; iteration < iterations; iteration++) {
      const goesOn = needsLast || iteration < iterations - 1;
      let squaredError = 0;
      [t, tLast] = [tLast.fill(0), t];
      for (let frame = 0; frame < magnitudes.rows.length; frame++) {
        const spectrum = goesOn ? scratch : search.spectra[frame];
        search.analyse(c, frame, spectrum);
        squaredError += search.project(spectrum, frame);
        if (goesOn) search.synthesiseAdd(spectrum, frame, t);
      }
      search.record(c, squaredError, !goesOn);
      if (!goesOn) return;

      search.applyGain(t);
      if (gamma !== 1) {
        kernels.mix(d, 1 - gamma, t, gamma, t);
        kernels.mix(t, 1 + beta, tLast, -beta, d);
      }
      kernels.mix(t, 1 + alpha, tLast, -alpha, c);
    }
    start.set(t);
  });
}

export function griffinLimSolver(acceleration: Acceleration): Solver {
  return (problem, parameters) => {
    const search = new Search(problem, startOf(problem, parameters), parameters.iterations);
    const start = copyInto(problem.transform.kernels, search.best);
    griffinLim(search, start, parameters.iterations, acceleration, false);
    return search.solution();
  };
}
