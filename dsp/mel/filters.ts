import { BAND_WIDTH, type BandProduct, type Kernels } from '../kernels/kernels.ts';
import type { Span } from '../sound.ts';
import { strideFor, type Grid } from '../transform/grid.ts';
import { createMelBank, type MelBank, type MelDesign } from './bank.ts';
import { createSparseProduct, type SparseRow } from './sparse-product.ts';

/** A bank `F`, and whether it sums the magnitudes (1) or their squares (2). */
export interface MelAnalysis extends MelDesign {
  power: 1 | 2;
}

/** A bank on the kernels. Every array that it takes comes from them. */
export interface MelFilters {
  kernels: Kernels;
  grid: Grid;
  bank: MelBank;
  power: 1 | 2;
  /** The bins that have weight in some band. Of the others the bands say nothing. */
  covered: Span;
  /** A row of zeros with room for all bands. */
  allocateBands(): Float32Array;
  /** `F·values` */
  sum: BandProduct;
  /** `Fᵀg / Fᵀ1` for triangles of height 1: a value for each bin, between those of its bands. */
  interpolate: BandProduct;
  /** Makes the same product with a further gain for the bins that are not covered. */
  createFading(gain: number): BandProduct;
  /** `(F·sᵖ)^(1/p)`: the levels of the bands, which grow in proportion to the magnitudes `s`. */
  levels(magnitudes: Float32Array, out: Float32Array): void;
}

/** A weight for each bin between two corners, from how far it has risen towards the second. */
export function slope(
  { corners, rising }: MelBank,
  corner: number,
  weigh: (risen: number) => number,
): number[] {
  return Array.from(rising.subarray(corners[corner], corners[corner + 1]), weigh);
}

function interpolationRows({ bands, bins, corners, rising }: MelBank): SparseRow[] {
  let corner = 0;
  return Array.from({ length: bins }, (_, bin) => {
    while (corner < bands && bin >= corners[corner + 1]) corner++;
    if (corner === 0 || corner === bands) return { start: Math.max(corner - 1, 0), weights: [1] };
    return { start: corner - 1, weights: [1 - rising[bin], rising[bin]] };
  });
}

export function createMelFilters(
  kernels: Kernels,
  grid: Grid,
  analysis: MelAnalysis,
  sampleRate: number,
): MelFilters {
  const bank = createMelBank(analysis, grid.bins, grid.cyclesPerBin * sampleRate);
  const { bands, corners, rising, heights } = bank;
  const width = Math.max(strideFor(bands), BAND_WIDTH);
  const triangles = Array.from(heights, (height, band) => ({
    start: corners[band],
    weights: [
      ...slope(bank, band, (risen) => height * risen),
      ...slope(bank, band + 1, (risen) => height * (1 - risen)),
    ],
  }));
  const sum = createSparseProduct(kernels, triangles, grid.stride);
  const squares = kernels.allocate(grid.stride);
  const startsOnCorner = corners[1] > corners[0] && rising[corners[0]] === 0;
  const covered = { start: corners[0] + Number(startsOnCorner), end: corners[bands + 1] };
  const between = interpolationRows(bank);
  return {
    kernels,
    grid,
    bank,
    power: analysis.power,
    covered,
    allocateBands: () => kernels.allocate(width),
    sum,
    interpolate: createSparseProduct(kernels, between, width),
    createFading(gain) {
      const rows = between.map((row, bin) =>
        bin >= covered.start && bin < covered.end
          ? row
          : { ...row, weights: row.weights.map((weight) => gain * weight) },
      );
      return createSparseProduct(kernels, rows, width);
    },
    levels(magnitudes, out) {
      if (analysis.power === 1) return sum(magnitudes, out);
      squares.set(magnitudes);
      kernels.multiply(squares, magnitudes);
      sum(squares, out);
      for (let band = 0; band < bands; band++) out[band] = Math.sqrt(out[band]);
    },
  };
}
