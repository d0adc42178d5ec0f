import { BAND_WIDTH, type BandProduct, type Kernels } from '../kernels/kernels.ts';

/** A row of a matrix: its weights from column `start` on, with zeros around them. */
export interface SparseRow {
  start: number;
  weights: number[];
}

/**
 * Makes a function that multiplies by a matrix with `columns` columns, at least `BAND_WIDTH`. The
 * kernels take rows of that width only, so wider ones are cut up, and their parts are added.
 * The output needs room for whole SIMD vectors.
 */
export function createSparseProduct(
  kernels: Kernels,
  rows: SparseRow[],
  columns: number,
): BandProduct {
  const ends = new Int32Array(rows.length);
  let count = 0;
  rows.forEach(({ weights }, row) => {
    ends[row] = count += Math.max(Math.ceil(weights.length / BAND_WIDTH), 1);
  });
  const starts = new Uint32Array(4 * Math.ceil(count / 4));
  const weights = new Float32Array(BAND_WIDTH * starts.length);
  rows.forEach((own, row) =>
    own.weights.forEach((weight, index) => {
      const piece = Math.floor(index / BAND_WIDTH);
      const part = (ends[row - 1] ?? 0) + piece;
      starts[part] = Math.min(own.start + piece * BAND_WIDTH, columns - BAND_WIDTH);
      weights[part * BAND_WIDTH + own.start + index - starts[part]] = weight;
    }),
  );
  const product = kernels.createBandProduct({ starts, weights });
  if (count === rows.length) return product;

  const parts = kernels.allocate(starts.length);
  return (values, out) => {
    product(values, parts);
    for (let row = 0, part = 0; row < ends.length; row++) {
      let sum = 0;
      for (const end = ends[row]; part < end; part++) sum += parts[part];
      out[row] = sum;
    }
  };
}
