import type { Sources } from '../../document/document.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import type { StoredSound } from '../../workers/stored-sound.ts';
import { inPieces } from './in-pieces.ts';
import { idOf } from './stamps.ts';

const stored = new WeakMap<Sound, Promise<StoredSound>>();
const finished = new WeakMap<Sound, StoredSound>();
const spareCopies = new WeakMap<Sound, Sound>();

async function copyToBlob(sound: Sound): Promise<StoredSound> {
  const pieces: Blob[] = [];
  for (const samples of sound.channels) {
    await inPieces(samples, (piece) => pieces.push(new Blob([piece as Float32Array<ArrayBuffer>])));
  }
  const copy = { ...shapeOf(sound), id: idOf(sound), blob: new Blob(pieces) };
  finished.set(sound, copy);
  return copy;
}

/** The form in which workers read a sound. It is made once, so the sound must not change after. */
export function storeSound(sound: Sound): Promise<StoredSound> {
  const promise = stored.get(sound) ?? copyToBlob(sound);
  stored.set(sound, promise);
  return promise;
}

/** A document's source, with its attachments. */
export async function storeSources({ source, attachments = {} }: Sources): Promise<StoredSound> {
  const entries = Object.entries(attachments).map(async ([name, sound]) => [
    name,
    await storeSound(sound),
  ]);
  return {
    ...(await storeSound(source)),
    attachments: Object.fromEntries(await Promise.all(entries)),
  };
}

/** The same without a wait, if all of it has been stored. */
export function storedSources({ source, attachments = {} }: Sources): StoredSound | null {
  const own = finished.get(source);
  const entries = Object.entries(attachments).map(([name, sound]) => [name, finished.get(sound)]);
  if (!own || entries.some(([, copy]) => !copy)) return null;
  return { ...own, attachments: Object.fromEntries(entries) };
}

/** Makes ahead, without holding up the page, the copy that `takeCopy` hands out next. */
export async function prepareCopy(sound: Sound): Promise<void> {
  const channels = sound.channels.map(({ length }) => new Float32Array(length));
  for (const [channel, samples] of sound.channels.entries()) {
    await inPieces(samples, (piece, start) => channels[channel].set(piece, start));
  }
  spareCopies.set(sound, { ...sound, channels });
}

/** A copy of the sound that is the caller's to overwrite. */
export function takeCopy(sound: Sound): Sound {
  const spare = spareCopies.get(sound);
  spareCopies.delete(sound);
  return spare ?? { ...sound, channels: sound.channels.map((samples) => samples.slice()) };
}
