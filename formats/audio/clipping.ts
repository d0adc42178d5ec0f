import type { Sound } from '../../dsp/sound.ts';

/** Rounding in the transform lifts a full-scale sample a little; under a 16-bit step is no clip. */
const LIMIT = 1 + 2 ** -16;

/** How many samples, over all channels, lie beyond full scale, where an integer format cuts them. */
export function countClipped(sound: Sound): number {
  let count = 0;
  for (const samples of sound.channels) {
    for (let i = 0; i < samples.length; i++) {
      if (Math.abs(samples[i]) > LIMIT) count++;
    }
  }
  return count;
}

/** The largest absolute sample. */
export function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (let i = 0; i < samples.length; i++) {
    const size = Math.abs(samples[i]);
    if (size > peak) peak = size;
  }
  return peak;
}
