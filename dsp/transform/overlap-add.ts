import type { Span } from '../sound.ts';
import { samplesUnder } from './grid.ts';
import type { Transform } from './transform.ts';

/** Where frames cover less of a sample than this, dividing by it would only amplify error. */
export const LEAST_COVERAGE = 1e-3;

/** The same where nothing but the tail of one window reaches a sound's end, which then fades. */
const LEAST_COVERAGE_AT_BARE_ENDS = 0.05;

/** A silent signal that is just long enough for a run of frames. */
export function allocateSignal({ kernels, grid }: Transform, frameCount: number): Float32Array {
  return kernels.allocate((frameCount - 1) * grid.hop + grid.windowLength);
}

/** How much of each sample a run of frames restores: 1 inside, fading at both ends. */
export function coverage({ grid, window, dual }: Transform, frameCount: number): Float32Array {
  const { hop, windowLength, overlap } = grid;
  const sum = new Float32Array((frameCount - 1) * hop + windowLength);
  for (let frame = 0; frame < frameCount; frame++) {
    const reachesAnEnd = frame < overlap || frame >= frameCount - overlap;
    if (!reachesAnEnd) continue;
    for (let l = 0; l < windowLength; l++) sum[frame * hop + l] += window[l] * dual[l];
  }
  return sum.fill(1, windowLength - hop, frameCount * hop);
}

/**
 * The gain that turns the overlap-add of a run of frames into the signal nearest to them: it makes
 * up for the missing frames at both ends, and is 0 outside the sound's `length` samples.
 * Frames that saw a reflection there are of a sound that goes on, so then it is not.
 */
export function edgeGain(transform: Transform, frames: Span, length: number): Float32Array {
  const { ends, grid } = transform;
  const count = frames.end - frames.start;
  const first = samplesUnder(grid, frames).start;
  const gain = allocateSignal(transform, count);
  const overhang = ends === 'reflected' ? grid.windowLength : 0;
  const start = Math.max(0, -overhang - first);
  const end = Math.min(gain.length, length + overhang - first);
  gain.fill(1, start, Math.max(end, 0));

  // Only the ends differ from 1, and a short run of frames has the same ones.
  const shortCount = Math.min(count, 2 * grid.overlap);
  const covered = coverage(transform, shortCount);
  for (let index = 0; index < covered.length; index++) {
    const at = index < grid.overlap * grid.hop ? index : index + (count - shortCount) * grid.hop;
    if (at >= start && at < end) gain[at] = 1 / Math.max(covered[index], LEAST_COVERAGE);
  }
  if (ends !== 'uncovered') return gain;
  const reach = Math.ceil(0.5 / grid.cyclesPerBin) + grid.hop;
  for (let index = 0; index < end; index++) {
    const isNearEnd = first + index < reach || first + index >= length - reach;
    if (isNearEnd) gain[index] = Math.min(gain[index], 1 / LEAST_COVERAGE_AT_BARE_ENDS);
  }
  return gain;
}

/** Overwrites `signal` with the overlap-add of consecutive frames, times their `edgeGain`. */
export function synthesise(
  transform: Transform,
  firstFrame: number,
  spectra: Float32Array[],
  gain: Float32Array,
  signal: Float32Array,
): void {
  const { kernels, grid } = transform;
  signal.fill(0);
  kernels.scoped(() => {
    // The FFT reads in eight places at once, which is slow unless a copy has filled the cache.
    const copy = kernels.allocateUnset(2 * grid.stride);
    spectra.forEach((spectrum, row) => {
      copy.set(spectrum);
      transform.synthesiseAdd(firstFrame + row, copy, signal, row * grid.hop);
    });
  });
  kernels.multiply(signal, gain);
}
