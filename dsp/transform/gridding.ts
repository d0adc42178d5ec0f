/**
 * The DFT of any size N from an FFT of a size M about twice as large (Dutt and Rokhlin 1993). For
 * a short kernel φ with the Fourier transform φ̂, and `Y` the FFT of `x(l)/φ̂(l/M)`,
 *
 *     X(k) = Σ φ(k·M/N − j)·Y(j),
 *
 * and the inverse is the same sum transposed. With a Kaiser-Bessel kernel over eight bins the error
 * is as small as the rounding of 32-bit floats. It takes one real FFT, where Bluestein's algorithm
 * takes two complex ones of about the same length.
 */
import { besselI0 } from '../bessel.ts';
import { BAND_WIDTH, type BandMatrix } from '../kernels/kernels.ts';
import { strideFor } from './grid.ts';
import { binCount } from './settings.ts';

export const LEAST_OVERSAMPLING = 1.85;

const RADIUS = BAND_WIDTH / 2;

interface GriddingTables {
  /** `1/φ̂`, with its centre at `M/2`. It is 0 where no frame reaches. */
  taper: Float64Array;
  /** These act on whole spectra: real parts, then imaginary parts. */
  toCoarse: BandMatrix;
  toFine: BandMatrix;
}

/**
 * The matrix from the spectrum of one size to that of another, where `weight` is 0 for bins that
 * are `reach` or more input bins apart. Bins past either end are conjugates of those inside.
 */
function resampling(
  fromSize: number,
  toSize: number,
  reach: number,
  weight: (distance: number) => number,
): BandMatrix {
  const [fromStride, toStride] = [fromSize, toSize].map((size) => strideFor(binCount(size)));
  const starts = new Uint32Array(2 * toStride);
  const weights = new Float32Array(2 * toStride * BAND_WIDTH);
  for (let bin = 0; bin < binCount(toSize); bin++) {
    const centre = (bin * fromSize) / toSize;
    const first = Math.floor(centre - reach) + 1;
    const start = Math.min(Math.max(first, 0), binCount(fromSize) - BAND_WIDTH);
    starts[bin] = start;
    starts[toStride + bin] = fromStride + start;
    const isReal = bin === 0 || 2 * bin === toSize;
    for (let from = first; from < centre + reach; from++) {
      const mirrored = Math.min(Math.abs(from), fromSize - from);
      const sign = mirrored === 0 || 2 * mirrored === fromSize ? 0 : mirrored === from ? 1 : -1;
      const value = weight((from - centre) / reach);
      weights[bin * BAND_WIDTH + mirrored - start] += value;
      if (!isReal) weights[(toStride + bin) * BAND_WIDTH + mirrored - start] += sign * value;
    }
  }
  return { starts, weights };
}

function design(size: number, fineSize: number): GriddingTables {
  const ratio = fineSize / size;
  // The shape that aliases least at this oversampling (Beatty, Nishimura and Pauly 2005).
  const beta = Math.PI * Math.sqrt((BAND_WIDTH * (1 - 0.5 / ratio)) ** 2 - 0.8);
  const area = (BAND_WIDTH * Math.sinh(beta)) / beta;
  const kernel = (x: number): number => besselI0(beta * Math.sqrt(Math.max(1 - x * x, 0))) / area;
  const taper = Float64Array.from({ length: fineSize }, (_, index) => {
    const l = index - fineSize / 2;
    if (Math.abs(l) > size / 2 + 4) return 0;
    const root = Math.sqrt(beta ** 2 - ((2 * Math.PI * RADIUS * l) / fineSize) ** 2);
    return (area * root) / (BAND_WIDTH * Math.sinh(root));
  });
  return {
    taper,
    toCoarse: resampling(fineSize, size, RADIUS, kernel),
    toFine: resampling(size, fineSize, RADIUS / ratio, (x) => ratio * kernel(x)),
  };
}

const MOST_CACHED = 4;
const cache = new Map<string, GriddingTables>();

/** Every tile and block makes its own transform, and the tables cost as much as a hundred frames. */
export function griddingTables(size: number, fineSize: number): GriddingTables {
  const key = `${size} ${fineSize}`;
  const tables = cache.get(key) ?? design(size, fineSize);
  if (!cache.has(key) && cache.size === MOST_CACHED) cache.clear();
  cache.set(key, tables);
  return tables;
}
