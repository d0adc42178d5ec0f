import { create } from 'zustand';
import { countClipped } from '../../dsp/formats/clipping.ts';
import { wavChunks, type BitDepth } from '../../dsp/formats/wav-writer.ts';
import { messageOf } from '../../dsp/input-error.ts';
import type { Settings } from '../../dsp/settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { inPieces, takeTurns } from '../engine/in-pieces.ts';
import { settledResult } from '../engine/rebuild.ts';
import { renderAside } from '../engine/render-aside.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { download, exportName } from './download.ts';

export interface ExportJob {
  /** From 0 to 1, where the export has a rebuild of its own. */
  progress: number | null;
  cancel(): void;
}

/** The export under way, from the request until the file is handed to the browser. */
export const useExport = create<{ job: ExportJob | null }>(() => ({ job: null }));

/** Waits for the result to settle, then saves it. */
export function exportWav(bits: BitDepth): Promise<void> {
  return runExport(async (signal) => {
    for (;;) {
      const { document, name } = useDocument.getState();
      const encoded = await encode(await settledResult(signal), bits, signal);
      // A rebuild overwrites the result in place, so an edit during encoding voids the file.
      if (useDocument.getState().document === document) return save(encoded, name, exportWav);
    }
  });
}

/** Saves the document as it is now, but rebuilt by `best`. Its own settings stay as they are. */
export function exportBest(bits: BitDepth): Promise<void> {
  return runExport(async (signal, onProgress) => {
    const { document, name } = useDocument.getState();
    if (!document) return;
    const settings: Settings = {
      ...document.settings,
      algorithm: 'best',
      lookahead: null,
      iterations: null,
    };
    onProgress(0);
    const sound = await renderAside({ ...document, settings }, signal, onProgress);
    save(await encode(sound, bits, signal), name, exportBest);
  });
}

async function runExport(
  work: (signal: AbortSignal, onProgress: (fraction: number) => void) => Promise<void>,
): Promise<void> {
  if (useExport.getState().job) return;
  const controller = new AbortController();
  const show = (progress: number | null): void =>
    useExport.setState({ job: { progress, cancel: () => controller.abort() } });
  show(null);
  try {
    await work(controller.signal, show);
  } catch (thrown) {
    if (!controller.signal.aborted) notify('error', `Could not export. ${messageOf(thrown)}`);
  } finally {
    useExport.setState({ job: null });
  }
}

interface Encoded {
  file: Blob;
  clipped: number;
}

async function encode(sound: Sound, bits: BitDepth, signal: AbortSignal): Promise<Encoded> {
  const pieces: Blob[] = [];
  const pause = takeTurns();
  for (const piece of wavChunks(sound, bits)) {
    pieces.push(new Blob([piece]));
    await pause();
    signal.throwIfAborted();
  }
  let clipped = 0;
  for (const samples of bits === '32f' ? [] : sound.channels) {
    await inPieces(samples, (piece) => (clipped += countClipped({ ...sound, channels: [piece] })));
  }
  signal.throwIfAborted();
  return { file: new Blob(pieces, { type: 'audio/wav' }), clipped };
}

function save({ file, clipped }: Encoded, name: string, again: typeof exportWav): void {
  download(file, exportName(name));
  if (clipped === 0) return;
  const subject = clipped === 1 ? '1 sample was' : `${clipped.toLocaleString('en')} samples were`;
  notify('warning', `${subject} beyond full scale and clipped. 32-bit float keeps every peak.`, {
    label: 'Save as float',
    run: () => void again('32f'),
  });
}
