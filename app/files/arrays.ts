import { create } from 'zustand';
import { readerOfSources } from '../../dsp/document.ts';
import { byteSourceOf, type ByteSource } from '../../dsp/formats/byte-source.ts';
import type { ArrayDescription } from '../../dsp/formats/npy-import.ts';
import type { ArrayLayout } from '../../dsp/formats/npy-layout.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { DEFAULT_SETTINGS } from '../../dsp/settings.ts';
import { WINDOWS } from '../../dsp/transform/windows.ts';
import { takeTurns } from '../engine/in-pieces.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { download, exportName } from './download.ts';
import { openSound } from './open.ts';

/** An array that waits for the user to say how it was made. */
export interface PendingArray extends ArrayLayout {
  file: File;
  isComplex: boolean;
}

export const usePendingArray = create<{ array: PendingArray | null }>(() => ({ array: null }));

const HEAD_BYTES = 2 ** 17;

async function bytesOf(file: File, count = file.size): Promise<ByteSource> {
  return byteSourceOf(new Uint8Array(await file.slice(0, count).arrayBuffer()), file.size);
}

/** Brings up the dialog for a .npy file, or says why its header rules it out. */
export async function askAboutArray(file: File): Promise<void> {
  try {
    const { readNpyHeader } = await import('../../dsp/formats/npy.ts');
    const { layoutOf } = await import('../../dsp/formats/npy-layout.ts');
    const { shape, isComplex } = readNpyHeader(await bytesOf(file, HEAD_BYTES));
    usePendingArray.setState({ array: { ...layoutOf(shape), file, isComplex } });
  } catch (thrown) {
    notify('error', `Could not open “${file.name}”. ${messageOf(thrown)}`);
  }
}

export function dismissArray(): void {
  usePendingArray.setState({ array: null });
}

/** Rejects if the values do not fit the description, so that the dialog can ask again. */
export async function openArray(file: File, description: ArrayDescription): Promise<void> {
  const { importArray } = await import('../../dsp/formats/npy-import.ts');
  const bytes = await bytesOf(file);
  if (usePendingArray.getState().array?.file !== file) return;
  const { source, attachments, edit, transform, warnings } = importArray(bytes, description);
  const settings = { ...(useDocument.getState().document?.settings ?? DEFAULT_SETTINGS) };
  Object.assign(settings, transform, { gabor: null });
  if (settings.algorithm === 'original') settings.algorithm = DEFAULT_SETTINGS.algorithm;
  dismissArray();
  await openSound(file.name, async () => ({
    sound: source,
    warnings,
    edits: [edit],
    settings,
    attachments,
  }));
}

/** Saves the edited magnitudes, and says what the file cannot: how they were made. */
export async function exportMagnitudes(): Promise<void> {
  const { document, name } = useDocument.getState();
  if (!document) return;
  try {
    const { npyChunks } = await import('../../dsp/formats/npy-export.ts');
    const { defaultKernels } = await import('../../dsp/kernels/default.ts');
    const pieces: Blob[] = [];
    const pause = takeTurns();
    for (const piece of npyChunks(defaultKernels(), readerOfSources(document), document)) {
      pieces.push(new Blob([piece]));
      await pause();
    }
    download(new Blob(pieces), exportName(name, '.npy'));
    const { window, fftSize, hop } = document.settings;
    notify(
      'info',
      `Saved the magnitudes. To invert them you need: ${document.source.sampleRate} Hz, ` +
        `${WINDOWS[window].label} window, FFT size ${fftSize}, hop ${hop}.`,
    );
  } catch (thrown) {
    notify('error', `Could not export. ${messageOf(thrown)}`);
  }
}
