import { shapeOf, type Sound } from '../../dsp/sound.ts';
import type { StoredSound } from '../../workers/stored-sound.ts';

/** Copying this many samples takes a few milliseconds; the page gets a turn between pieces. */
const PIECE = 2 ** 21;

const stored = new WeakMap<Sound, Promise<StoredSound>>();

async function copyToBlob(sound: Sound): Promise<StoredSound> {
  const pieces: Blob[] = [];
  for (const samples of sound.channels) {
    for (let start = 0; start < samples.length; start += PIECE) {
      if (start > 0) await new Promise((resume) => setTimeout(resume));
      pieces.push(new Blob([samples.subarray(start, start + PIECE) as Float32Array<ArrayBuffer>]));
    }
  }
  return { ...shapeOf(sound), blob: new Blob(pieces) };
}

/** The form in which workers read a sound. It is made once, so the sound must not change after. */
export function storeSound(sound: Sound): Promise<StoredSound> {
  const promise = stored.get(sound) ?? copyToBlob(sound);
  stored.set(sound, promise);
  return promise;
}
