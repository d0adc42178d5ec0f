import FFT from 'fft.js';
import type { ChirpTables, Fft } from '../kernels.ts';

/** Multiplies the first points of an interleaved array by a table of real, then imaginary, parts. */
function multiply(points: Float64Array, table: Float64Array): void {
  const count = table.length / 2;
  for (let k = 0; k < count; k++) {
    const real = points[2 * k];
    const imaginary = points[2 * k + 1];
    points[2 * k] = real * table[k] - imaginary * table[count + k];
    points[2 * k + 1] = real * table[count + k] + imaginary * table[k];
  }
}

export function createChirpFft(tables: ChirpTables): Fft {
  const { size } = tables;
  const fft = new FFT(size);
  const points = new Float64Array(2 * size);
  const transformed = new Float64Array(2 * size);

  function convolve(before: Float64Array, filter: Float64Array, after: Float64Array): void {
    multiply(points, before);
    fft.transform(transformed, points.fill(0, before.length));
    multiply(transformed, filter);
    fft.inverseTransform(points, transformed);
    multiply(points, after);
  }

  // fft.js divides by the size, which the filters have done already.
  return {
    forward(signal, at, window, spectrum) {
      const stride = spectrum.length / 2;
      for (let l = 0; l < window.length; l++) {
        points[2 * l] = signal[at + l] * window[l];
        points[2 * l + 1] = 0;
      }
      convolve(tables.samples, tables.analysisFilter, tables.analysisBins);
      for (let bin = 0; bin < stride; bin++) {
        spectrum[bin] = size * points[2 * bin];
        spectrum[stride + bin] = size * points[2 * bin + 1];
      }
    },
    inverseAdd(spectrum, window, signal, at) {
      const stride = spectrum.length / 2;
      for (let bin = 0; bin < stride; bin++) {
        points[2 * bin] = spectrum[bin];
        points[2 * bin + 1] = -spectrum[stride + bin];
      }
      convolve(tables.synthesisBins, tables.synthesisFilter, tables.samples);
      for (let l = 0; l < window.length; l++) signal[at + l] += size * points[2 * l] * window[l];
    },
  };
}
