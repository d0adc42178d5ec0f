import type { Transform } from '../transform/transform.ts';

// These are factories because a fraction that is worked out anew for every call may be boxed,
// and a stream must not allocate.

/**
 * Phase change per bin, in radians, from the log-magnitudes of two frames that lie `framesApart`
 * (Průša and Søndergaard 2016, eq. 13). Exact for a Gaussian window, approximate for others.
 */
export function createFrequencyGradient(
  { kernels, grid }: Transform,
  framesApart: number,
): (earlier: Float32Array, later: Float32Array, out: Float32Array) => void {
  const ofEarlier = (grid.gamma * grid.cyclesPerBin) / (grid.hop * framesApart);
  const ofLater = -ofEarlier;
  return (earlier, later, out) => kernels.mix(later, ofLater, earlier, ofEarlier, out);
}

/** The same for the newest of three frames, by the backward difference `(3L₀ − 4L₋₁ + L₋₂)/2`. */
export function createCausalFrequencyGradient(
  transform: Transform,
): (oldest: Float32Array, middle: Float32Array, newest: Float32Array, out: Float32Array) => void {
  // With out = (4L₋₁ − L₋₂)/3, the difference is (L₀ − out) over two thirds of a frame.
  const gradient = createFrequencyGradient(transform, 2 / 3);
  return (oldest, middle, newest, out) => {
    transform.kernels.mix(middle, 4 / 3, oldest, -1 / 3, out);
    gradient(out, newest, out);
  };
}
