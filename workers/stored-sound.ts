import type { Excerpt, SoundShape } from '../dsp/sound.ts';

/**
 * A sound that every worker can read without a copy of its own, and without the cross-origin
 * isolation that shared memory would need.
 */
export interface StoredSound extends SoundShape {
  id: number;
  /** The channels one after another, as 32-bit floats. */
  blob: Blob;
  /** A part sent along with an urgent job, since a read from the blob waits for another process. */
  atHand?: Excerpt;
  attachments?: Record<string, StoredSound>;
}
