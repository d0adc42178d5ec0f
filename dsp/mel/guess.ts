/*
 * A first guess at the magnitudes behind one frame of a mel spectrogram.
 *
 * Many spectra s have F·s = m. A real one is not negative, and none of its peaks is narrower than
 * the window's own spectrum G. So the guess is s = G∗a, with partials a ≥ 0 that are found by
 * deconvolution in the manner of Richardson and Lucy:
 *
 *     a ← a · G∗(Fᵀg)
 *
 * The gains g of the bands are those with which F·(s·Fᵀg) = m. Only neighbouring bands overlap, so
 * that system is tridiagonal. For a spectrogram of power, all of this is done on the squares.
 */

import type { BandProduct } from '../kernels/kernels.ts';
import { slope, type MelFilters } from './filters.ts';
import { createSparseProduct } from './sparse-product.ts';

/**
 * A damping of 1 treats each band alone. Some is needed, as bands narrower than a bin make the
 * system singular, and a synthesiser's bands need not be those of any spectrum.
 */
const DECONVOLUTION = { steps: 10, damping: 0.1 };
const LAST_FIT = { steps: 2, damping: 0.02 };
const LEAST_GAIN = 0.1;
const MOST_GAIN = 10;
/** The window's spectrum is cut at this height. */
const LEAST_LOBE = 0.05;
const WIDEST_LOBE = 32;
const TINY = 1e-30;

/** Convolution with the main lobe of the Gaussian that the window resembles. */
function createBlur({ kernels, grid, power }: MelFilters): BandProduct {
  const decay = Math.PI * grid.gamma * grid.cyclesPerBin ** 2 * power;
  const reach = Math.min(Math.floor(Math.sqrt(-Math.log(LEAST_LOBE) / decay)), WIDEST_LOBE);
  const lobe = Array.from({ length: 2 * reach + 1 }, (_, at) =>
    Math.exp(-decay * (at - reach) ** 2),
  );
  const area = lobe.reduce((sum, height) => sum + height);
  const weights = lobe.map((height) => height / area);
  const rows = Array.from({ length: grid.bins }, (_, bin) => ({
    start: Math.max(bin - reach, 0),
    weights: weights.slice(Math.max(reach - bin, 0), grid.bins - bin + reach),
  }));
  return createSparseProduct(kernels, rows, grid.stride);
}

/** Makes a function that writes `Fᵀg`: the gain for each bin that brings `F·values` to `wanted`. */
function createFit(
  filters: MelFilters,
): (values: Float32Array, wanted: Float32Array, damping: number, out: Float32Array) => void {
  const { kernels, grid, bank } = filters;
  const { bands, corners, heights } = bank;
  const overlaps = Array.from({ length: bands - 1 }, (_, band) => ({
    start: corners[band + 1],
    weights: slope(bank, band + 1, (risen) => risen * (1 - risen)),
  }));
  const sumOverlaps = createSparseProduct(kernels, overlaps, grid.stride);
  const [sums, shared, gains] = Array.from({ length: 3 }, filters.allocateBands);
  const [upper, right] = [new Float64Array(bands), new Float64Array(bands)];

  return (values, wanted, damping, out) => {
    filters.sum(values, sums);
    sumOverlaps(values, shared);
    // Thomas's algorithm, for g − 1.
    let below = 0;
    for (let band = 0; band < bands; band++) {
      const above = band < bands - 1 ? (1 - damping) * shared[band] : 0;
      const diagonal = sums[band] / heights[band] - below - above;
      const pivot = Math.max(diagonal - (band > 0 ? below * upper[band - 1] : 0), 0) + TINY;
      const missing = (wanted[band] - sums[band]) / heights[band];
      upper[band] = above / pivot;
      right[band] = (missing - (band > 0 ? below * right[band - 1] : 0)) / pivot;
      below = above;
    }
    let change = 0;
    for (let band = bands - 1; band >= 0; band--) {
      change = right[band] - upper[band] * change;
      gains[band] = Math.min(Math.max(1 + change, LEAST_GAIN), MOST_GAIN);
    }
    filters.interpolate(gains, out);
  };
}

/** Makes a function from one frame's band levels, `(F·sᵖ)^(1/p)`, to a row of magnitudes. */
export function createGuess(
  filters: MelFilters,
): (levels: Float32Array, out: Float32Array) => void {
  const { kernels, grid, bank, power, covered } = filters;
  const [blur, fit] = [createBlur(filters), createFit(filters)];
  const [wanted, means] = Array.from({ length: 2 }, filters.allocateBands);
  const [partials, values, gains, blurred] = Array.from({ length: 4 }, () =>
    kernels.allocate(grid.stride),
  );

  return (levels, out) => {
    // Working at a peak of 1 keeps the squares of a quiet frame within single precision.
    let peak = 0;
    for (let band = 0; band < bank.bands; band++) peak = Math.max(peak, levels[band]);
    if (peak === 0) return void out.fill(0);
    for (let band = 0; band < bank.bands; band++) {
      const share = levels[band] / peak;
      wanted[band] = power === 1 ? share : share * share;
      means[band] = bank.sums[band] > 0 ? wanted[band] / bank.sums[band] : 0;
    }
    filters.interpolate(means, partials);
    partials.fill(0, 0, covered.start).fill(0, covered.end);

    for (let step = 0; step < DECONVOLUTION.steps; step++) {
      blur(partials, values);
      fit(values, wanted, DECONVOLUTION.damping, gains);
      blur(gains, blurred);
      kernels.multiply(partials, blurred);
    }
    blur(partials, values);
    for (let step = 0; step < LAST_FIT.steps; step++) {
      fit(values, wanted, LAST_FIT.damping, gains);
      kernels.multiply(values, gains);
    }
    for (let bin = 0; bin < grid.bins; bin++) {
      out[bin] = peak * (power === 1 ? values[bin] : Math.sqrt(values[bin]));
    }
  };
}
