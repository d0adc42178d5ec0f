import { RATE } from './signals.ts';

/** The level of one frequency, by a single Hann-windowed correlation; 0 dB is a full-scale sine. */
export function levelDb(samples: Float32Array, hertz: number, sampleRate = RATE): number {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, n) => {
    const weighted = sample * (1 - Math.cos((2 * Math.PI * n) / samples.length));
    real += weighted * Math.cos((2 * Math.PI * hertz * n) / sampleRate);
    imaginary += weighted * Math.sin((2 * Math.PI * hertz * n) / sampleRate);
  });
  return 20 * Math.log10((2 * Math.hypot(real, imaginary)) / samples.length);
}

export function energyDb(samples: Float32Array): number {
  return 10 * Math.log10(samples.reduce((sum, sample) => sum + sample * sample, 0));
}

/** The energy of `actual − expected`, relative to that of `expected`. */
export function differenceDb(actual: Float32Array, expected: Float32Array): number {
  return energyDb(actual.map((sample, n) => sample - expected[n])) - energyDb(expected);
}
