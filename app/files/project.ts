import type { SoundDocument } from '../../dsp/document.ts';
import { messageOf } from '../../dsp/input-error.ts';
import type { AsyncBytes } from '../../dsp/project/container/entry.ts';
import { PROJECT_EXTENSION } from '../../dsp/project/signature.ts';
import { takeTurns } from '../engine/in-pieces.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { download, safeStem } from './download.ts';

/** Saves the open document as a `.phasebrush` file. It needs neither storage nor the result. */
export async function saveProject(): Promise<void> {
  const { document, name } = useDocument.getState();
  if (!document) return;
  try {
    const { projectPieces } = await import('../../dsp/project/project-file.ts');
    const pieces: Blob[] = [];
    const pause = takeTurns();
    for (const piece of projectPieces(document)) {
      pieces.push(new Blob([piece as Uint8Array<ArrayBuffer>]));
      await pause();
    }
    const fileName = safeStem(name) + PROJECT_EXTENSION;
    download(new Blob(pieces, { type: 'application/x-phasebrush' }), fileName);
  } catch (thrown) {
    notify('error', `Could not save the project. ${messageOf(thrown)}`);
  }
}

export function bytesOfBlob(blob: Blob): AsyncBytes {
  return {
    size: blob.size,
    read: async (offset, count) =>
      new Uint8Array(await blob.slice(offset, offset + count).arrayBuffer()),
  };
}

export async function readProjectFile(file: Blob): Promise<SoundDocument> {
  const { readProject } = await import('../../dsp/project/project-file.ts');
  return readProject(bytesOfBlob(file));
}
