import type { PhaseField } from '../../dsp/kernels/kernels.ts';
import { integratePlane, type HeapObserver } from '../../dsp/retrieval/pghi.ts';
import type { Plane } from '../../dsp/kernels/kernels.ts';
import { allocatePlane } from '../../dsp/kernels/plane.ts';
import { nearestRealPhase } from '../../dsp/phase.ts';
import { createFrequencyGradient } from '../../dsp/retrieval/pghi.ts';
import { passTolerances, phaseFieldOf } from '../../dsp/retrieval/pghi.ts';
import type { Problem } from '../../dsp/retrieval/problem.ts';
import { createQuietPhase } from '../../dsp/retrieval/quiet-phase.ts';
import { HeapLog } from './heap-log.ts';

interface HeapRecording {
  /** All that happened to the heap, in order (heap-log.ts). */
  events: Int32Array;
  /** Where it ended, with random phase under the tolerance. */
  phase: Plane;
}

/** PGHI, with its heap watched. */
export function recordPghi(problem: Problem, tolerance: number, seed: number): HeapRecording {
  const field = phaseFieldOf(problem);
  const log = new HeapLog(field.phase.data.length);
  integratePlane(field, problem.transform.grid, passTolerances(tolerance), log);
  const fillQuietPhase = createQuietPhase(problem.transform, seed);
  for (const row of field.phase.rows) fillQuietPhase(row);
  return { events: log.events(), phase: field.phase };
}

/**
 * RTPGHI with one look-ahead frame, as its paper states it: the same heap, on two frames at a time.
 * The stream finds the same paths by sweeps, which have no order of visits to show.
 */
export function recordRtpghi(problem: Problem, tolerance: number, seed: number): HeapRecording {
  const { kernels, grid } = problem.transform;
  const { bins, stride } = grid;
  const field = streamedField(problem);
  const log = new HeapLog(field.phase.data.length);
  const fillQuietPhase = createQuietPhase(problem.transform, seed);
  const silence = kernels.allocate(stride);
  // The stream puts out one silent frame before the first, which moves its random phases on.
  fillQuietPhase(silence);

  // The pair's bins lie one place up, since the stream makes 0 Hz real only after integrating.
  // Rows always have padding to spare, as the number of bins is odd.
  const pairGrid = { ...grid, bins: bins + 1 };
  const [magnitude, timeGradient, gradient, phase] = [0, 1, 2, 3].map(() =>
    allocatePlane(kernels, 2, stride),
  );
  const pair: PhaseField = { magnitude, timeGradient, frequencyGradient: gradient, phase };

  field.phase.rows.forEach((result, frame) => {
    for (const name of ['magnitude', 'timeGradient', 'frequencyGradient', 'phase'] as const) {
      pair[name].rows.forEach((row, place) =>
        row.set((field[name].rows[frame - 1 + place] ?? silence).subarray(0, bins), 1),
      );
    }
    const isStandIn = applyTolerance(
      magnitude,
      tolerance * kernels.peak(magnitude.data),
      tolerance,
    );
    log.origin = (frame - 1) * stride - 1;
    integratePlane(pair, pairGrid, [0], withoutStandIns(log, isStandIn));
    result.set(phase.rows[1].subarray(1, bins + 1));
    fillQuietPhase(result);
    result[0] = nearestRealPhase(result[0]);
  });
  return { events: log.events(), phase: field.phase };
}

/** PGHI's gradients, but with the silence that a stream has before and after the sound. */
function streamedField(problem: Problem): PhaseField {
  const { transform, magnitudes } = problem;
  const { kernels, grid } = transform;
  const field = phaseFieldOf(problem);
  function logAt(frame: number): Float32Array {
    const log = kernels.allocate(grid.stride);
    kernels.logarithm(magnitudes.rows[frame] ?? log, log);
    return log;
  }
  for (const frame of [0, magnitudes.rows.length - 1]) {
    const row = field.frequencyGradient.rows[frame];
    createFrequencyGradient(transform, 2)(logAt(frame - 1), logAt(frame + 1), row);
  }
  return field;
}

/**
 * Silences what is under the floor. Where that leaves a bin without a past, a stand-in weaker than
 * any real path takes its place, so that a sound after silence starts at its peak. Marks those.
 */
function applyTolerance({ rows }: Plane, floor: number, tolerance: number): Uint8Array {
  const [previous, current] = rows;
  const isStandIn = new Uint8Array(previous.length);
  for (let bin = 0; bin < current.length; bin++) {
    if (current[bin] <= floor) current[bin] = 0;
    if (previous[bin] > floor) continue;
    previous[bin] = tolerance * current[bin];
    isStandIn[bin] = 1;
  }
  return isStandIn;
}

/** A path from a stand-in is the start of an island. */
function withoutStandIns(log: HeapLog, isStandIn: Uint8Array): HeapObserver {
  const isReal = (index: number): boolean => index >= isStandIn.length || !isStandIn[index];
  return {
    queued: (index) => isReal(index) && log.queued(index),
    reached: (index, from) => log.reached(index, isReal(from) ? from : index),
    taken: (index) => isReal(index) && log.taken(index),
  };
}
