import FFT from 'fft.js';
import type { Fft } from '../kernels.ts';

/** Swapping the halves of a frame moves its centre to index 0, where the FFT measures phase. */
export function createFft(size: number): Fft {
  const fft = new FFT(size);
  const half = size / 2;
  const frame = new Float64Array(size);
  const interleaved = new Float64Array(2 * size);
  const inverse = new Float64Array(2 * size);
  return {
    forward(signal, at, window, spectrum) {
      const stride = spectrum.length / 2;
      for (let l = 0; l < size; l++) frame[l ^ half] = signal[at + l] * window[l];
      fft.realTransform(interleaved, frame);
      for (let bin = 0; bin <= half; bin++) {
        spectrum[bin] = interleaved[2 * bin];
        spectrum[stride + bin] = interleaved[2 * bin + 1];
      }
    },
    inverseAdd(spectrum, window, signal, at) {
      const stride = spectrum.length / 2;
      for (let bin = 0; bin <= half; bin++) {
        interleaved[2 * bin] = spectrum[bin];
        interleaved[2 * bin + 1] = spectrum[stride + bin];
      }
      fft.completeSpectrum(interleaved);
      fft.inverseTransform(inverse, interleaved);
      for (let l = 0; l < size; l++) signal[at + l] += inverse[2 * (l ^ half)] * window[l];
    },
  };
}
