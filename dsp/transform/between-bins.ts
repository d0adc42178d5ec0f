import type { Transform } from './transform.ts';

/** In nepers. No peak of a Gaussian window rises further between two bins, at any oversampling. */
const MOST_OVERSHOOT = 0.8;

/**
 * Makes a function that estimates a frame's magnitudes halfway between its bins: `out[m]` lies just
 * above bin `m`. The cubic through four log-magnitudes is exact for a sine, whose peak is a parabola.
 */
export function createHalfwayMagnitudes({
  kernels,
  grid,
}: Transform): (magnitude: Float32Array) => Float32Array {
  const log = kernels.allocate(grid.stride);
  const out = new Float32Array(grid.bins);
  const last = grid.bins - 1;
  return (magnitude) => {
    log.set(magnitude);
    kernels.logarithm(log, log);
    for (let bin = 0; bin <= last; bin++) {
      const [below, above] = [log[bin], log[Math.min(bin + 1, last)]];
      const outer = log[Math.max(bin - 1, 0)] + log[Math.min(bin + 2, last)];
      const cubic = (9 * (below + above) - outer) / 16;
      out[bin] =
        magnitude[bin] > 0 ? Math.exp(Math.min(cubic, Math.max(below, above) + MOST_OVERSHOOT)) : 0;
    }
    return out;
  };
}
