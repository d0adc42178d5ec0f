import type { Kernels } from '../../dsp/kernels/kernels.ts';

/** A wider blur takes only every so many frames, which overlap anyway. */
const MOST_TAPS_A_SIDE = 32;

/**
 * The mean of the rows within `radius` of one, under a triangle. It is summed afresh for each row,
 * so it is the same wherever the rows start.
 */
export function blurOverTime(
  kernels: Kernels,
  rows: Float32Array[],
  row: number,
  radius: number,
  out: Float32Array,
): void {
  const step = Math.max(1, Math.ceil(radius / MOST_TAPS_A_SIDE));
  const taps = Math.floor(radius / step);
  out.fill(0);
  for (let tap = -taps; tap <= taps; tap++) {
    const other = rows[Math.min(Math.max(row + tap * step, 0), rows.length - 1)];
    kernels.mix(out, 1, other, (taps + 1 - Math.abs(tap)) / (taps + 1) ** 2, out);
  }
}

/** Makes a function that replaces each of a row's bins by the mean of those within `radius`. */
export function frequencyBlur(bins: number, radius: number): (values: Float32Array) => void {
  const sums = new Float64Array(bins + 1);
  return (values) => {
    if (radius === 0) return;
    for (let bin = 0; bin < bins; bin++) sums[bin + 1] = sums[bin] + values[bin];
    for (let bin = 0; bin < bins; bin++) {
      const first = Math.max(bin - radius, 0);
      const end = Math.min(bin + radius + 1, bins);
      values[bin] = (sums[end] - sums[first]) / (end - first);
    }
  };
}
