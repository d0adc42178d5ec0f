/*
 * Phase Gradient Heap Integration, PGHI (Průša, Balazs and Søndergaard 2017).
 *
 * Under a Gaussian window, the phase of a short-time Fourier transform is not independent of its
 * magnitude: the slopes of the log-magnitude give the slopes of the phase. So the phase can be found
 * without iteration, by reading its gradient from the magnitudes and integrating that.
 *
 * With hop a, FFT size M, the window exp(−π·l²/γ), and L(m, n) = log s(m, n) at bin m and frame n,
 * the gradient is (Průša and Søndergaard 2016, eqs. 14 and 13):
 *
 *     φt(m, n) =  aM/(2γ) · (L(m+1, n) − L(m−1, n)) + 2πam/M       radians per hop
 *     φω(m, n) = −γ/(2aM) · (L(m, n+1) − L(m, n−1))                radians per bin
 *
 * φt is the instantaneous frequency, and −φω the group delay. Other windows use the γ of the nearest
 * Gaussian, for which the relations hold approximately. A step to a neighbour is a trapezoid:
 *
 *     φ(m, n±1) = φ(m, n) ± (φt(m, n) + φt(m, n±1)) / 2
 *     φ(m±1, n) = φ(m, n) ± (φω(m, n) + φω(m±1, n)) / 2
 *
 * The gradient is unreliable where the sound is weak, so the path matters. A heap always takes the
 * next step from the loudest coefficient that has a phase, which keeps the paths on the ridges.
 *
 * Below come the algorithm, the two gradients and the heap. `kernels.timeGradient` and
 * `kernels.integratePlane` are the functions of those names in this file, or their SIMD versions.
 */

import type { PhaseField } from '../kernels/kernels.ts';
import { MaxHeap } from '../kernels/plain/max-heap.ts';
import { peak } from '../kernels/plain/rows.ts';
import { allocateUnsetPlane } from '../kernels/plane.ts';
import { nearestRealPhase, TWO_PI, wrap } from '../phase.ts';
import type { Grid } from '../transform/grid.ts';
import type { Transform } from '../transform/transform.ts';
import type { Parameters, Problem, Solution } from './problem.ts';
import { createQuietPhase } from './quiet-phase.ts';

const FIRST_PASS_TOLERANCE = 1e-1;
const TOLERANCE = 1e-10;

/** The whole algorithm. Coefficients under `tolerance` times the peak get random phase. */
export function solvePghi(
  problem: Problem,
  { seed }: Pick<Parameters, 'seed'>,
  tolerance = TOLERANCE,
): Solution {
  const { transform, magnitudes } = problem;
  const { kernels, grid } = transform;
  const spectra = allocateUnsetPlane(kernels, magnitudes.rows.length, 2 * grid.stride).rows;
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

/** The phase gradients that a problem's magnitudes imply, and its known phases. */
export function phaseFieldOf({ transform, magnitudes, knownPhases }: Problem): PhaseField {
  const { kernels, grid } = transform;
  const count = magnitudes.rows.length;
  const [timeGradient, gradient, phase] = [0, 1, 2].map(() =>
    allocateUnsetPlane(kernels, count, grid.stride),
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

/** φt, the instantaneous frequency: each bin's phase advance per hop, in radians (eq. 14). */
export function timeGradient(logMagnitude: Float32Array, grid: Grid, out: Float32Array): void {
  const slopeScale = grid.hop / (2 * grid.gamma * grid.cyclesPerBin);
  const radiansPerBin = TWO_PI * grid.hop * grid.cyclesPerBin;
  const lastBin = grid.bins - 1;
  for (let bin = 0; bin <= lastBin; bin++) {
    // A real signal's spectrum is symmetric about both ends.
    const slope = bin === 0 || bin === lastBin ? 0 : logMagnitude[bin + 1] - logMagnitude[bin - 1];
    out[bin] = slopeScale * slope + wrap(radiansPerBin * bin);
  }
}

/**
 * φω, the negative of the group delay: the phase change per bin, in radians (eq. 13), from the
 * log-magnitudes of two frames that lie `framesApart`. It is a factory because a fraction that is
 * worked out anew for every call may be boxed, and a stream must not allocate.
 */
export function createFrequencyGradient(
  { kernels, grid }: Transform,
  framesApart: number,
): (earlier: Float32Array, later: Float32Array, out: Float32Array) => void {
  const ofEarlier = (grid.gamma * grid.cyclesPerBin) / (grid.hop * framesApart);
  const ofLater = -ofEarlier;
  return (earlier, later, out) => kernels.mix(later, ofLater, earlier, ofEarlier, out);
}

/** The loud coefficients are settled among themselves before the rest is attached to them. */
export function passTolerances(tolerance: number): number[] {
  return tolerance < FIRST_PASS_TOLERANCE ? [FIRST_PASS_TOLERANCE, tolerance] : [tolerance];
}

/**
 * The heap integration. Phase spreads from the known coefficients to their neighbours, loudest
 * first. There is one pass for each tolerance, over the coefficients above that share of the peak.
 * The rest stay NaN.
 */
export function integratePlane(
  field: PhaseField,
  grid: Grid,
  tolerances: readonly number[],
  observer?: HeapObserver,
): void {
  const { stride, bins } = grid;
  const magnitude = field.magnitude.data;
  const phase = field.phase.data;
  const heap = new MaxHeap(magnitude);
  const loudest = peak(magnitude);
  let floor = 0;

  function step(from: number, to: number, gradient: Float32Array): void {
    if (!(magnitude[to] > floor && Number.isNaN(phase[to]))) return;
    phase[to] = wrap(phase[from] + (Math.sign(to - from) * (gradient[from] + gradient[to])) / 2);
    if (to % stride === 0) phase[to] = nearestRealPhase(phase[to]);
    heap.push(to);
    observer?.reached(to, from);
  }

  function spread(): void {
    while (heap.size > 0) {
      const index = heap.pop();
      observer?.taken(index);
      const bin = index % stride;
      if (index + stride < phase.length) step(index, index + stride, field.timeGradient.data);
      if (index >= stride) step(index, index - stride, field.timeGradient.data);
      if (bin + 1 < bins) step(index, index + 1, field.frequencyGradient.data);
      if (bin > 0) step(index, index - 1, field.frequencyGradient.data);
    }
  }

  function forEachAboveFloor(known: boolean, visit: (index: number) => void): void {
    for (let index = 0; index < phase.length; index++) {
      if (magnitude[index] > floor && Number.isNaN(phase[index]) !== known) visit(index);
    }
  }

  for (const tolerance of tolerances) {
    floor = tolerance * loudest;
    forEachAboveFloor(true, (index) => {
      heap.push(index);
      observer?.queued(index);
    });
    spread();

    // No path leads to what is left, so each island starts at its loudest point with phase 0.
    const unreached = new MaxHeap(magnitude);
    forEachAboveFloor(false, (index) => unreached.push(index));
    while (unreached.size > 0) {
      const index = unreached.pop();
      if (!Number.isNaN(phase[index])) continue;
      phase[index] = 0;
      heap.push(index);
      observer?.reached(index, index);
      spread();
    }
  }
}

/** Is told of every change to the heap, by index into the plane, so that it can be shown. */
export interface HeapObserver {
  /** A coefficient whose phase is known already enters the heap. */
  queued(index: number): void;
  /** A coefficient gets its phase and enters the heap. The start of an island is its own `from`. */
  reached(index: number, from: number): void;
  /** The loudest coefficient leaves the heap. */
  taken(index: number): void;
}
