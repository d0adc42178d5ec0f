import type { ExportOptions } from '../../document/arrays/export-frames.ts';
import type { ArrayOptions } from '../../document/arrays/options.ts';
import { readerOfSources, type SoundDocument } from '../../document/document.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { WINDOWS } from '../../dsp/transform/windows.ts';
import { settingsForNewDocument } from '../edit/mode.ts';
import { blobOf } from '../engine/in-pieces.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { download, exportName } from './download.ts';
import { openSound } from './open.ts';
import { dismissArray, type PendingArray } from './pending-array.ts';
import { prepareEdits } from '../../document/steps/compute.ts';

/** Rejects if the values do not fit the options, so that the dialog can ask again. */
export async function openArray(
  { file, reader }: PendingArray,
  options: ArrayOptions,
): Promise<void> {
  const { source, attachments, edit, transform } = await reader.open(options);
  const settings = settingsForNewDocument('lab');
  Object.assign(settings, transform, { gabor: null, melBands: undefined });
  if (settings.algorithm === 'original') settings.algorithm = DEFAULT_SETTINGS.algorithm;
  dismissArray();
  // The dialog has shown the warnings.
  await openSound(file.name, async () => ({
    sound: source,
    warnings: [],
    edits: [edit],
    settings,
    attachments,
  }));
}

function howToInvert({ source, settings }: SoundDocument): string {
  const { window, fftSize, winLength, hop, ends } = settings;
  const length = winLength ? ` of ${winLength} samples` : '';
  return (
    `To invert them you need: ${source.sampleRate} Hz, ${WINDOWS[window].label} window${length}, ` +
    `FFT size ${fftSize}, hop ${hop}${ends === 'uncovered' ? ', not centred' : ''}.`
  );
}

async function save(
  ending: '.npy' | '.png',
  options: ExportOptions,
  saidOf: (document: SoundDocument) => string,
): Promise<void> {
  const { document, name } = useDocument.getState();
  if (!document) return;
  try {
    const { npyChunks, pictureOfMagnitudes } = await import('../../document/arrays/export.ts');
    const { defaultKernels } = await import('../../dsp/kernels/default.ts');
    await prepareEdits(document.edits);
    const job = [defaultKernels(), readerOfSources(document), document, options] as const;
    const pieces = ending === '.npy' ? npyChunks(...job) : pictureOfMagnitudes(...job).chunks;
    download(await blobOf(pieces), exportName(name, ending));
    notify('info', saidOf(document));
  } catch (thrown) {
    notify('error', `Could not export. ${messageOf(thrown)}`);
  }
}

/** Saves the edited magnitudes, and says what the file cannot: how they were made. */
export function exportMagnitudes(options: ExportOptions = {}): Promise<void> {
  const what = options.mel ? 'mel bands' : 'magnitudes';
  return save('.npy', options, (document) => `Saved the ${what}. ${howToInvert(document)}`);
}

export function exportMagnitudePicture(): Promise<void> {
  const advice =
    'Saved the picture. Paint on it at its own size, keep it as PNG, and open it here again.';
  return save('.png', {}, () => advice);
}
