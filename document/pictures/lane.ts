import type { SoundReader } from '../../dsp/sound.ts';

/** Half the sum of the first two channels, or half their difference. */
type Mix = 'mid' | 'side';

/** One channel or one mix. Null stands for all channels. */
export type Lane = number | Mix | null;

/** The channel that a lane's edits are for. Mid and side are both made of all channels. */
export function channelOfLane(lane: Lane): number | null {
  return typeof lane === 'number' ? lane : null;
}

/** A sound that has only the lane's channels. */
export function readerOfLane(sound: SoundReader, lane: Lane): SoundReader {
  if (lane === null) return sound;
  const shape = { sampleRate: sound.sampleRate, length: sound.length, channelCount: 1 };
  if (typeof lane === 'number')
    return { ...shape, read: (_channel, start, out) => sound.read(lane, start, out) };
  const sign = lane === 'mid' ? 1 : -1;
  let right = new Float32Array(0);
  return {
    ...shape,
    read(_channel, start, out) {
      if (right.length !== out.length) right = new Float32Array(out.length);
      sound.read(0, start, out);
      sound.read(1, start, right);
      for (let index = 0; index < out.length; index++)
        out[index] = (out[index] + sign * right[index]) / 2;
    },
  };
}
