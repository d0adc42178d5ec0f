import type { OpenFrame, RefinementWeights } from '../kernels.ts';
import { MAGNITUDE_FLOOR } from './rows.ts';

/**
 * The magnitude projection `A(c) = s·c/|c|`, in place, with phase 0 where `c = 0`. Coefficients of
 * `pinned` that are not NaN are taken as they are. Returns `Σ (s − |c|)²` from before the change.
 */
export function projectOntoMagnitudes(
  spectrum: Float32Array,
  magnitude: Float32Array,
  pinned: Float32Array | null,
): number {
  const stride = magnitude.length;
  let squaredError = 0;
  for (let bin = 0; bin < stride; bin++) {
    const real = spectrum[bin] + MAGNITUDE_FLOOR;
    const imaginary = spectrum[stride + bin];
    const radius = Math.max(Math.sqrt(real * real + imaginary * imaginary), MAGNITUDE_FLOOR);
    squaredError += (magnitude[bin] - radius) ** 2;
    const isPinned = pinned !== null && !Number.isNaN(pinned[bin]);
    spectrum[bin] = isPinned ? pinned[bin] : (real * magnitude[bin]) / radius;
    spectrum[stride + bin] = isPinned
      ? pinned[stride + bin]
      : (imaginary * magnitude[bin]) / radius;
  }
  return squaredError;
}

/**
 * Gives an open frame the spectrum `A(z + μ·(z − z_last) − u) + u`, where `z` is its analysis and
 * `u = ρ·(c − z)` the part of its spectrum `c` that the overlap-add did not keep.
 * Leaves in `analysed` the change of that spectrum, which is what the overlap-add needs.
 */
export function refine(analysed: Float32Array, frame: OpenFrame, weights: RefinementWeights): void {
  const { spectrum, lastAnalysed, pinned } = frame;
  const { momentum, feedback } = weights;
  for (let index = 0; index < analysed.length; index++) {
    const z = analysed[index];
    analysed[index] = z + momentum * (z - lastAnalysed[index]) - feedback * (spectrum[index] - z);
    lastAnalysed[index] = z;
  }
  projectOntoMagnitudes(analysed, frame.magnitude, null);
  for (let index = 0; index < analysed.length; index++) {
    const free = analysed[index] + feedback * (spectrum[index] - lastAnalysed[index]);
    const value = pinned === null || Number.isNaN(pinned[index]) ? free : pinned[index];
    analysed[index] = value - spectrum[index];
    spectrum[index] = value;
  }
}
