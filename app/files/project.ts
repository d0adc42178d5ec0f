import type { SoundDocument } from '../../document/document.ts';
import { messageOf } from '../../dsp/input-error.ts';
import type { AsyncBytes } from '../../formats/zip/entry.ts';
import { PROJECT_EXTENSION } from '../../document/project/signature.ts';
import { blobOf } from '../engine/in-pieces.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { download, safeStem } from './download.ts';

/** Saves the open document as a `.phasebrush` file. It needs neither storage nor the result. */
export async function saveProject(): Promise<void> {
  const { document, name } = useDocument.getState();
  if (!document) return;
  try {
    const { projectPieces } = await import('../../document/project/project-file.ts');
    const file = await blobOf(projectPieces(document), 'application/x-phasebrush');
    download(file, safeStem(name) + PROJECT_EXTENSION);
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
  const { readProject } = await import('../../document/project/project-file.ts');
  return readProject(bytesOfBlob(file));
}
