import type { Transform } from '../transform/transform.ts';

/**
 * Phase change per bin, in radians, from the log-magnitudes of two frames that lie `framesApart`
 * (Průša and Søndergaard 2016, eq. 13). Exact for a Gaussian window, approximate for others.
 */
export function frequencyGradient(
  { kernels, grid }: Transform,
  earlier: Float32Array,
  later: Float32Array,
  framesApart: number,
  out: Float32Array,
): void {
  const scale = (-grid.gamma * grid.cyclesPerBin) / (grid.hop * framesApart);
  kernels.mix(later, scale, earlier, -scale, out);
}

/** The same for the newest of three frames, by the backward difference `(3L₀ − 4L₋₁ + L₋₂)/2`. */
export function causalFrequencyGradient(
  transform: Transform,
  oldest: Float32Array,
  middle: Float32Array,
  newest: Float32Array,
  out: Float32Array,
): void {
  // With out = (4L₋₁ − L₋₂)/3, the difference is (L₀ − out) over two thirds of a frame.
  transform.kernels.mix(middle, 4 / 3, oldest, -1 / 3, out);
  frequencyGradient(transform, out, newest, 2 / 3, out);
}
