import type { SoundReader } from '../sound.ts';

/** Reads `a` minus `b`, as long as the longer, without holding it. Both have the same channels. */
export function differenceOf(a: SoundReader, b: SoundReader): SoundReader {
  let subtrahend = new Float32Array(0);
  return {
    ...a,
    length: Math.max(a.length, b.length),
    read(channel, start, out) {
      if (subtrahend.length !== out.length) subtrahend = new Float32Array(out.length);
      a.read(channel, start, out);
      b.read(channel, start, subtrahend);
      for (let i = 0; i < out.length; i++) out[i] -= subtrahend[i];
    },
  };
}
