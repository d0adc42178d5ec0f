import type { Sound } from '../../dsp/sound.ts';

const CORNER_HERTZ = 30;

/**
 * Takes out offset and rumble by a first-order high-pass filter. At 0 Hz a real signal has only
 * the phases 0 and π, so turning it by any other angle would change the magnitude.
 */
export function withoutRumble({ sampleRate, channels }: Sound): Sound {
  const rate = 1 - Math.exp((-2 * Math.PI * CORNER_HERTZ) / sampleRate);
  const filter = (samples: Float32Array): Float32Array => {
    let low = samples[0];
    return samples.map((sample) => {
      low += rate * (sample - low);
      return sample - low;
    });
  };
  return { sampleRate, channels: channels.map(filter) };
}
