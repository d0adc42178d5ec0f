/**
 * The nearest integer step, held at full scale so that overshoot never wraps. There is no dither,
 * so that samples read from a file of the same depth are written back as they were.
 */
export function quantise(sample: number, fullScale: number): number {
  return Math.max(-fullScale, Math.min(fullScale - 1, Math.round(sample * fullScale)));
}
