import type { OpenFrame } from '../kernels.ts';
import { MAGNITUDE_FLOOR } from './rows.ts';

/**
 * The magnitude projection `A(c) = s·c/|c|`, in place, with phase 0 where `c = 0`. Coefficients of
 * `pinned` that are not NaN are taken as they are. Returns `Σ (s − |c|)²` from before the change.
 */
export function impose(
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
 * Gives an open frame the spectrum `A(z + μ·(z − z_last))`, from its analysis `z`.
 * Leaves in `analysed` the change of that spectrum, which is what the overlap-add needs.
 */
export function refine(analysed: Float32Array, frame: OpenFrame, momentum: number): void {
  const { spectrum, lastAnalysed } = frame;
  for (let index = 0; index < analysed.length; index++) {
    const z = analysed[index];
    analysed[index] = z + momentum * (z - lastAnalysed[index]);
    lastAnalysed[index] = z;
  }
  impose(analysed, frame.magnitude, frame.pinned);
  for (let index = 0; index < analysed.length; index++) {
    const imposed = analysed[index];
    analysed[index] = imposed - spectrum[index];
    spectrum[index] = imposed;
  }
}
