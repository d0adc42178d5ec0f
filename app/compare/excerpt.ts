import type { SoundShape, Span } from '../../dsp/sound.ts';

const MOST_SECONDS = 30;
/** Over all channels. Nine sounds of this size take 108 MB. */
const MOST_SAMPLES = 3_000_000;

/** The part of a sound that is compared: all of a short one, or what fits from `fromSeconds` on. */
export function comparedSpan(shape: SoundShape, fromSeconds: number): Span {
  const { sampleRate, channelCount, length } = shape;
  const seconds = Math.min(MOST_SECONDS, Math.ceil(MOST_SAMPLES / channelCount / sampleRate));
  const size = Math.min(seconds * sampleRate, length);
  const start = Math.min(Math.max(Math.round(fromSeconds * sampleRate), 0), length - size);
  return { start, end: start + size };
}
