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

import { allocateSignal, edgeGain, synthesise } from '../transform/overlap-add.ts';
import type { StartPhase, Problem, Solution, Solver } from './problem.ts';
import { onAnyLattice } from './hexagonal.ts';
import { solvePghi } from './pghi.ts';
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

/**
 * Improves `spectra` in place. `t`, `c` and `d` are all consistent, so each is held as its signal,
 * which is many times smaller than its coefficients. Momentum can overshoot; the best iterate wins.
 */
export function iterate(
  problem: Problem,
  spectra: Float32Array[],
  iterations: number,
  { alpha, beta, gamma }: Acceleration,
): Solution {
  const { transform, frames, magnitudes } = problem;
  const { kernels, grid } = transform;
  const gain = edgeGain(transform, frames, problem.length);
  const [t, tLast, c, d, best] = Array.from({ length: 5 }, () =>
    allocateSignal(transform, spectra.length),
  );
  const scratch = kernels.allocate(2 * grid.stride);
  const pinned = problem.knownPhases.map((phase, frame) => {
    if (!phase) return null;
    const spectrum = kernels.allocate(2 * grid.stride);
    kernels.fromPolar(magnitudes.rows[frame], phase, spectrum);
    return spectrum;
  });

  function project(signal: Float32Array, frame: number, spectrum: Float32Array): number {
    transform.analyse(frames.start + frame, signal, frame * grid.hop, spectrum);
    return kernels.projectOntoMagnitudes(spectrum, magnitudes.rows[frame], pinned[frame]);
  }

  const squaredErrors: number[] = [];
  function snapshot(): Solution {
    spectra.forEach((spectrum, frame) => project(best, frame, spectrum));
    return { spectra, squaredErrors };
  }

  synthesise(transform, frames.start, spectra, gain, c);
  for (const signal of [tLast, d, best]) signal.set(c);
  let leastError = Infinity;
  for (let iteration = 1; iteration <= iterations; iteration++) {
    let squaredError = 0;
    t.fill(0);
    for (let frame = 0; frame < spectra.length; frame++) {
      squaredError += project(c, frame, scratch);
      transform.synthesiseAdd(frames.start + frame, scratch, t, frame * grid.hop);
    }
    squaredErrors.push(squaredError);
    if (squaredError < leastError) best.set(c);
    leastError = Math.min(leastError, squaredError);

    kernels.multiply(t, gain);
    if (gamma !== 1) {
      kernels.mix(d, 1 - gamma, t, gamma, t);
      kernels.mix(t, 1 + beta, tLast, -beta, d);
    }
    kernels.mix(t, 1 + alpha, tLast, -alpha, c);
    tLast.set(t);
    problem.watch?.(iteration / iterations, snapshot);
  }
  return snapshot();
}

export function griffinLimSolver(acceleration: Acceleration): Solver {
  return (problem, parameters) => {
    const { spectra } = STARTS[parameters.startPhase](problem, parameters);
    return iterate(problem, spectra, parameters.iterations, acceleration);
  };
}
