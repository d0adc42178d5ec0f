import FFT from 'fft.js';

/** A double-precision FFT for signals of `length` samples. Spectra interleave real and imaginary. */
interface LongFft {
  size: number;
  forward(signal: Float64Array): Float64Array;
  /** Only the bins up to `size/2` count. */
  inverse(spectrum: Float64Array): Float64Array;
}

const plans = new Map<number, FFT>();

/** High-order models span more decibels than the single-precision kernels can hold. */
export function longFft(length: number): LongFft {
  const size = 2 ** Math.ceil(Math.log2(Math.max(length, 4)));
  const fft = plans.get(size) ?? new FFT(size);
  plans.set(size, fft);
  return {
    size,
    forward(signal) {
      const [padded, spectrum] = [new Float64Array(size), new Float64Array(2 * size)];
      padded.set(signal);
      fft.realTransform(spectrum, padded);
      return spectrum;
    },
    inverse(spectrum) {
      const [complex, real] = [new Float64Array(2 * size), new Float64Array(size)];
      fft.completeSpectrum(spectrum);
      fft.inverseTransform(complex, spectrum);
      for (let n = 0; n < size; n++) real[n] = complex[2 * n];
      return real;
    },
  };
}

/** `Σ a[n]·b[n + lag]` for the lags from 0 to `lags − 1`. */
export function correlate(a: Float64Array, b: Float64Array, lags: number): Float64Array {
  const fft = longFft(Math.max(a.length + lags, b.length));
  const ofA = fft.forward(a);
  const product = a === b ? ofA : fft.forward(b);
  for (let re = 0, im = 1; re <= fft.size; re += 2, im += 2) {
    const real = ofA[re] * product[re] + ofA[im] * product[im];
    product[im] = ofA[re] * product[im] - ofA[im] * product[re];
    product[re] = real;
  }
  return fft.inverse(product).subarray(0, lags);
}

/** Filters without delay. `gainAt` takes cycles per sample. */
export function filter(signal: Float64Array, gainAt: (cycles: number) => number): Float64Array {
  const fft = longFft(2 * signal.length);
  const spectrum = fft.forward(signal);
  for (let bin = 0; bin <= fft.size / 2; bin++) {
    const gain = gainAt(bin / fft.size);
    spectrum[2 * bin] *= gain;
    spectrum[2 * bin + 1] *= gain;
  }
  return fft.inverse(spectrum).subarray(0, signal.length);
}
