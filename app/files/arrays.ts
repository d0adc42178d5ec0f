import { readerOfSources } from '../../document/document.ts';
import type { ArrayDescription } from '../../document/arrays/npy-import.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { WINDOWS } from '../../dsp/transform/windows.ts';
import { settingsForNewDocument } from '../edit/mode.ts';
import { blobOf } from '../engine/in-pieces.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { download, exportName } from './download.ts';
import { openSound } from './open.ts';
import { bytesOf, dismissArray, usePendingArray } from './pending-array.ts';

/** Rejects if the values do not fit the description, so that the dialog can ask again. */
export async function openArray(file: File, description: ArrayDescription): Promise<void> {
  const { importArray } = await import('../../document/arrays/npy-import.ts');
  const bytes = await bytesOf(file);
  if (usePendingArray.getState().array?.file !== file) return;
  const { source, attachments, edit, transform, warnings } = importArray(bytes, description);
  const settings = settingsForNewDocument('lab');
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
    const { npyChunks } = await import('../../document/arrays/npy-export.ts');
    const { defaultKernels } = await import('../../dsp/kernels/default.ts');
    const pieces = npyChunks(defaultKernels(), readerOfSources(document), document);
    download(await blobOf(pieces), exportName(name, '.npy'));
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
