import { toDb } from '../../dsp/decibels.ts';
import type { Problem } from '../../dsp/retrieval/problem.ts';
import {
  FFT_SIZES,
  type TransformSettings,
  type WindowName,
} from '../../dsp/transform/settings.ts';
import { shownFrameCount } from '../../dsp/transform/grid.ts';

const WINDOW_SECONDS = 0.06;
const OVERLAP = 8;

/** A window of about 60 ms at any sample rate, so that all sounds look alike in detail. */
export function settingsFor(sampleRate: number, window: WindowName): TransformSettings {
  const least = (WINDOW_SECONDS * sampleRate) / Math.SQRT2;
  const fftSize = FFT_SIZES.find((size) => size >= least) ?? Math.max(...FFT_SIZES);
  return { window, fftSize, hop: fftSize / OVERLAP, gabor: null };
}

/** The frames centred within the sound, and their lowest `bins` bins, at `frame·bins + bin`. */
export function shownPart(problem: Problem, plane: Float32Array, bins: number): Float32Array {
  const { grid } = problem.transform;
  const frames = shownFrameCount(grid, problem.length);
  const part = new Float32Array(frames * bins);
  for (let frame = 0; frame < frames; frame++) {
    const start = (frame - problem.frames.start) * grid.stride;
    part.set(plane.subarray(start, start + bins), frame * bins);
  }
  return part;
}

/** The shown magnitudes in dB, with the loudest of all at 0. */
export function shownLevels(problem: Problem, bins: number): Float32Array {
  const { data } = problem.magnitudes;
  const loudest = problem.transform.kernels.peak(data) || 1;
  return shownPart(problem, data, bins).map((magnitude) => toDb(magnitude / loudest));
}
