import { strFromU8, strToU8 } from 'fflate';
import { withoutUnusedAttachments } from '../attachments.ts';
import type { SoundDocument } from '../document.ts';
import { InputError } from '../../dsp/input-error.ts';
import { folderHolding } from '../../formats/zip/enclosing-folder.ts';
import { damaged, readInto, type AsyncBytes } from '../../formats/zip/entry.ts';
import { soundPieces, type Allocate } from '../../formats/zip/sound-entry.ts';
import { openZip } from '../../formats/zip/zip-reader.ts';
import { zipPieces } from '../../formats/zip/zip-writer.ts';
import { manifestText, soundsOf } from './manifest.ts';
import { readDocument } from './read-manifest.ts';
import { startsLikeProject } from './signature.ts';

const MANIFEST = 'project.json';
const MOST_MANIFEST_BYTES = 2 ** 27;
const soundName = (index: number): string => `sounds/${index}.f32`;

/** The bytes of a `.phasebrush` file, in pieces that each take a few milliseconds. */
export function projectPieces(open: SoundDocument): Iterable<Uint8Array> {
  const document = withoutUnusedAttachments(open);
  return zipPieces([
    [MANIFEST, [strToU8(manifestText(document))]],
    ...soundsOf(document).map((sound, index): [string, Iterable<Uint8Array>] => [
      soundName(index),
      soundPieces(sound),
    ]),
  ]);
}

/** The whole document, or an `InputError` that says why not. */
export async function readProject(file: AsyncBytes, allocate?: Allocate): Promise<SoundDocument> {
  if (!startsLikeProject(await file.read(0, 4))) {
    throw new InputError('It is not a Phasebrush project, or its start is damaged.');
  }
  const entries = folderHolding(MANIFEST, await openZip(file));
  const manifest = entries?.get(MANIFEST);
  if (!entries || !manifest) {
    throw new InputError(
      `It is a zip archive without ${MANIFEST}, so it is not a Phasebrush project, or a damaged ` +
        'one. Unpack it and open a file from inside.',
    );
  }
  if (manifest.size > MOST_MANIFEST_BYTES) throw damaged(`${MANIFEST} is too large`);
  const bytes = new Uint8Array(manifest.size);
  await readInto(manifest, [bytes]);
  return readDocument(strFromU8(bytes), (index) => entries.get(soundName(index)), allocate);
}
