import FFT from 'fft.js';
import type { Sound } from '../../dsp/sound.ts';

/** Each window by its distance from the centre, from −1/2 to 1/2 of its length. */
export const WINDOW_SHAPES = {
  gauss: (x: number) => 0.01 ** (4 * x * x),
  hann: (x: number) => Math.cos(Math.PI * x) ** 2,
};

interface Analysis {
  shape: (x: number) => number;
  size: number;
  hop: number;
}

/** E by its definition, sharing no code with dsp/, over every frame that touches the signal. */
export function errorAfreshDb(target: Sound, result: Sound, analysis: Analysis): number {
  const { size, hop } = analysis;
  const fft = new FFT(size);
  let errorEnergy = 0;
  let targetEnergy = 0;
  for (const [channel, samples] of target.channels.entries()) {
    const firstCentre = -Math.floor(size / 2 / hop) * hop;
    for (let centre = firstCentre; centre - size / 2 < samples.length; centre += hop) {
      const wanted = magnitudes(samples, centre, analysis, fft);
      const got = magnitudes(result.channels[channel], centre, analysis, fft);
      for (const [bin, magnitude] of wanted.entries()) {
        errorEnergy += (magnitude - got[bin]) ** 2;
        targetEnergy += magnitude ** 2;
      }
    }
  }
  return 10 * Math.log10(errorEnergy / targetEnergy);
}

function magnitudes(
  samples: Float32Array,
  centre: number,
  { shape, size }: Analysis,
  fft: FFT,
): number[] {
  const frame = Array.from(
    { length: size },
    (_, i) => (samples[centre - size / 2 + i] ?? 0) * shape(i / size - 0.5),
  );
  const spectrum = fft.createComplexArray();
  fft.realTransform(spectrum, frame);
  return Array.from({ length: size / 2 + 1 }, (_, bin) =>
    Math.hypot(spectrum[2 * bin], spectrum[2 * bin + 1]),
  );
}
