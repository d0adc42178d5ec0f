import type { PhaseField } from '../kernels/kernels.ts';
import { allocatePlane } from '../kernels/plane.ts';
import { createFrequencyGradient } from './frequency-gradient.ts';
import type { Parameters, Problem, Solution } from './problem.ts';
import { createQuietPhase } from './quiet-phase.ts';

const FIRST_PASS_TOLERANCE = 1e-1;
const TOLERANCE = 1e-10;

/** The loud coefficients are settled among themselves before the rest is attached to them. */
export function passTolerances(tolerance: number): number[] {
  return tolerance < FIRST_PASS_TOLERANCE ? [FIRST_PASS_TOLERANCE, tolerance] : [tolerance];
}

/** The phase gradients that a problem's magnitudes imply, and its known phases. */
export function phaseFieldOf({ transform, magnitudes, knownPhases }: Problem): PhaseField {
  const { kernels, grid } = transform;
  const count = magnitudes.rows.length;
  const [timeGradient, gradient, phase] = [0, 1, 2].map(() =>
    allocatePlane(kernels, count, grid.stride),
  );

  // The phase plane holds the log-magnitudes until the gradients are done.
  const logs = phase.rows;
  kernels.logarithm(magnitudes.data, phase.data);
  const [oneSided, centred] = [1, 2].map((apart) => createFrequencyGradient(transform, apart));
  for (let frame = 0; frame < count; frame++) {
    const earlier = Math.max(frame - 1, 0);
    const later = Math.min(frame + 1, count - 1);
    const frequencyGradient = later - earlier === 2 ? centred : oneSided;
    frequencyGradient(logs[earlier], logs[later], gradient.rows[frame]);
    kernels.timeGradient(logs[frame], grid, timeGradient.rows[frame]);
  }

  phase.data.fill(NaN);
  knownPhases.forEach((known, frame) => known && phase.rows[frame].set(known));
  return { magnitude: magnitudes, timeGradient, frequencyGradient: gradient, phase };
}

/**
 * Phase Gradient Heap Integration (Průša, Balazs and Søndergaard 2017): the slopes of the
 * log-magnitude give the slopes of the phase, which are then integrated along the ridges.
 */
export function solvePghi(
  problem: Problem,
  { seed }: Pick<Parameters, 'seed'>,
  tolerance = TOLERANCE,
): Solution {
  const { transform, magnitudes } = problem;
  const { kernels, grid } = transform;
  const spectra = allocatePlane(kernels, magnitudes.rows.length, 2 * grid.stride).rows;
  kernels.scoped(() => {
    const field = phaseFieldOf(problem);
    kernels.integratePlane(field, grid, passTolerances(tolerance));
    const fillQuietPhase = createQuietPhase(transform, seed);
    field.phase.rows.forEach((phase, frame) => {
      fillQuietPhase(phase);
      kernels.fromPolar(magnitudes.rows[frame], phase, spectra[frame]);
    });
  });
  return { spectra };
}
