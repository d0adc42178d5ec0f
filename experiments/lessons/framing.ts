import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import { FFT_SIZES } from '../../dsp/transform/settings.ts';

/** Resolves a voice's harmonics, and still follows its glides. */
const USUAL_SECONDS = 0.04;

/** Lab's settings with the FFT size nearest to a duration, so that any rate shows the same detail. */
export function framing(sampleRate: number, overlap = 8, seconds = USUAL_SECONDS): Settings {
  const least = (seconds * sampleRate) / Math.SQRT2;
  const fftSize = FFT_SIZES.find((size) => size >= least) ?? Math.max(...FFT_SIZES);
  return { ...DEFAULT_SETTINGS, fftSize, hop: fftSize / overlap };
}
