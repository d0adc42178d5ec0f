import type { Fft, Kernels } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import { LEAST_OVERSAMPLING, griddingTables } from './gridding.ts';

/** An FFT of `size` points on shorter frames, which zeros pad at both ends. */
function zeroPadded(
  kernels: Kernels,
  size: number,
  frameLength: number,
  gains?: Float64Array,
): Fft {
  const fft = kernels.createFft(size);
  const taper = gains ? copyInto(kernels, gains) : kernels.allocate(size).fill(1);
  const [analysed, synthesised] = [kernels.allocate(size), kernels.allocate(size)];
  const first = (size - frameLength) / 2;
  const end = first + frameLength;
  return {
    forward(signal, at, window, spectrum) {
      kernels.addProduct(signal, at, window, analysed.fill(0, first, end), first);
      fft.forward(analysed, 0, taper, spectrum);
    },
    inverseAdd(spectrum, window, signal, at) {
      fft.inverseAdd(spectrum, taper, synthesised.fill(0), 0);
      kernels.addProduct(synthesised, first, window, signal, at);
    },
  };
}

/** The DFT of a size that has no fast factors, interpolated from a finer one that has. */
function gridded(kernels: Kernels, size: number, frameLength: number): Fft {
  const fineSize = kernels.fastFftSize(LEAST_OVERSAMPLING * size);
  const tables = griddingTables(size, fineSize);
  const fft = zeroPadded(kernels, fineSize, frameLength, tables.taper);
  const toCoarse = kernels.createBandProduct(tables.toCoarse);
  const toFine = kernels.createBandProduct(tables.toFine);
  const fine = kernels.allocate(tables.toFine.starts.length);
  return {
    forward(signal, at, window, spectrum) {
      fft.forward(signal, at, window, fine);
      toCoarse(fine, spectrum);
    },
    inverseAdd(spectrum, window, signal, at) {
      toFine(spectrum, fine);
      fft.inverseAdd(fine, window, signal, at);
    },
  };
}

/**
 * A real DFT of any size from 32 up. A frame is a whole number of SIMD vectors, and its window has
 * no more than `size` values that are not 0.
 */
export function createAnySizeFft(kernels: Kernels, size: number, frameLength: number): Fft {
  if (kernels.fastFftSize(size) !== size) return gridded(kernels, size, frameLength);
  return frameLength === size ? kernels.createFft(size) : zeroPadded(kernels, size, frameLength);
}
