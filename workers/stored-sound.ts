import type { SoundShape } from '../dsp/sound.ts';

/**
 * A sound that every worker can read without a copy of its own, and without the cross-origin
 * isolation that shared memory would need.
 */
export interface StoredSound extends SoundShape {
  /** The channels one after another, as 32-bit floats. */
  blob: Blob;
}

/** One channel as a mono sound, without a copy. */
export function channelOf(sound: StoredSound, channel: number): StoredSound {
  const bytes = Float32Array.BYTES_PER_ELEMENT * sound.length;
  return {
    ...sound,
    channelCount: 1,
    blob: sound.blob.slice(channel * bytes, (channel + 1) * bytes),
  };
}
