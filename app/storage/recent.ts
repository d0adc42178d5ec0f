import { InputError } from '../../dsp/input-error.ts';
import { piecesOf, type Entry } from '../../formats/zip/entry.ts';
import { soundsOf } from '../../document/project/manifest.ts';
import { rebuildEnded } from '../engine/rebuild-ended.ts';
import { openSound, type Loaded } from '../files/open.ts';
import { bytesOfBlob } from '../files/project.ts';
import { saveNow, useAutosave } from './autosave.ts';
import { claim, type Claim } from './claims.ts';
import { markOpening } from './crash-guard.ts';
import { deleteDocument, getAudio, getDocument, type SavedDocument } from './database.ts';

function entryOf(blob: Blob | undefined): Entry | undefined {
  if (!(blob instanceof Blob)) return undefined;
  return { size: blob.size, pieces: () => piecesOf(bytesOfBlob(blob), 0, blob.size) };
}

async function load(id: string, own: Claim | null): Promise<Loaded> {
  const [saved, { readDocument }] = await Promise.all([
    getDocument(id),
    import('../../document/project/read-manifest.ts'),
  ]);
  if (!saved) throw new InputError('It has been deleted from this browser.');
  const audio = await getAudio(saved);
  const document = await readDocument(saved.manifest, (index) => entryOf(audio[index]));
  const soundKeys = new Map(soundsOf(document).map((sound, at) => [sound, saved.soundKeys[at]]));
  const origin = { from: 'autosave', id, claim: own, soundKeys } as const;
  return { ...document, sound: document.source, warnings: [], origin };
}

/** Opens an autosaved document. One that cannot be read stays in storage as it is. */
export async function openRecent({ id, name }: SavedDocument): Promise<void> {
  if (useAutosave.getState().id === id) return;
  // It is claimed before it is read, so that no other tab's change can fall in between.
  const claiming = claim(id).then((answer) => (typeof answer === 'object' ? answer : null));
  const finishOpening = markOpening(id);
  await openSound(name, async () => load(id, await claiming));
  if (useAutosave.getState().id === id) return void rebuildEnded().then(finishOpening);
  finishOpening();
  (await claiming)?.release();
}

export async function deleteRecent(saved: SavedDocument): Promise<void> {
  const answer = await claim(saved.id);
  if (answer === 'taken') throw new InputError('It is open in another tab. Close that first.');
  try {
    await deleteDocument(saved);
  } finally {
    if (answer !== 'unknown') answer.release();
  }
  saveNow(); // The room may be what the open document was waiting for.
}
