import type { SoundShape } from '../dsp/sound.ts';

/**
 * A sound that every worker can read without a copy of its own, and without the cross-origin
 * isolation that shared memory would need.
 */
export interface StoredSound extends SoundShape {
  /** The channels one after another, as 32-bit floats. */
  blob: Blob;
}
