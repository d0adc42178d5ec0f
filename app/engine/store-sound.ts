import type { Sources } from '../../dsp/document.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import type { StoredSound } from '../../workers/stored-sound.ts';
import { inPieces } from './in-pieces.ts';
import { idOf } from './stamps.ts';

const stored = new WeakMap<Sound, Promise<StoredSound>>();
const attached = new WeakMap<Sound, Sources['attachments']>();
const spareCopies = new WeakMap<Sound, Sound>();

async function copyToBlob(sound: Sound): Promise<StoredSound> {
  const pieces: Blob[] = [];
  for (const samples of sound.channels) {
    await inPieces(samples, (piece) => pieces.push(new Blob([piece as Float32Array<ArrayBuffer>])));
  }
  return { ...shapeOf(sound), id: idOf(sound), blob: new Blob(pieces) };
}

/** The form in which workers read a sound. It is made once, so the sound must not change after. */
export async function storeSound(sound: Sound): Promise<StoredSound> {
  const others = Object.entries(attached.get(sound) ?? {});
  const entries = others.map(async ([name, other]) => [name, await storeOnce(other)]);
  return {
    ...(await storeOnce(sound)),
    attachments: Object.fromEntries(await Promise.all(entries)),
  };
}

function storeOnce(sound: Sound): Promise<StoredSound> {
  const promise = stored.get(sound) ?? copyToBlob(sound);
  stored.set(sound, promise);
  return promise;
}

/** From now on, the attachments go to the workers wherever this source does. */
export function storeAttachments({ source, attachments }: Sources): void {
  attached.set(source, { ...attached.get(source), ...attachments });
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
