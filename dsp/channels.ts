import type { SoundReader } from './sound.ts';

/** Fewer channels than `channelCount` are repeated, and more are averaged into them. */
export function withChannels(sound: SoundReader, channelCount: number): SoundReader {
  return {
    ...sound,
    channelCount,
    read(channel, start, out) {
      sound.read(channel % sound.channelCount, start, out);
      let count = 1;
      for (let next = channel + channelCount; next < sound.channelCount; next += channelCount) {
        const more = new Float32Array(out.length);
        sound.read(next, start, more);
        count++;
        more.forEach((sample, index) => (out[index] += (sample - out[index]) / count));
      }
    },
  };
}
