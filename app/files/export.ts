import { create } from 'zustand';
import { countClipped } from '../../dsp/formats/clipping.ts';
import { wavChunks, type BitDepth } from '../../dsp/formats/wav-writer.ts';
import { messageOf } from '../../dsp/input-error.ts';
import type { Sound } from '../../dsp/sound.ts';
import { settledResult } from '../engine/rebuild.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { exportName } from './export-name.ts';

/** True from the request until the file is handed to the browser. */
export const useExporting = create<boolean>(() => false);

const PIECES_PER_TURN = 4;
const DOWNLOAD_GRACE_MS = 60_000;

/** Waits for the result to settle, then saves it. */
export async function exportWav(bits: BitDepth): Promise<void> {
  useExporting.setState(true);
  try {
    while (!(await saveUnlessChanged(bits)));
  } catch (thrown) {
    notify('error', `Could not export. ${messageOf(thrown)}`);
  } finally {
    useExporting.setState(false);
  }
}

/** A rebuild overwrites the result in place, so an edit during encoding voids the file. */
async function saveUnlessChanged(bits: BitDepth): Promise<boolean> {
  const { document, name } = useDocument.getState();
  const sound = await settledResult();
  const file = await encode(sound, bits);
  if (useDocument.getState().document !== document) return false;
  download(file, exportName(name));
  reportClipping(sound, bits);
  return true;
}

async function encode(sound: Sound, bits: BitDepth): Promise<Blob> {
  const pieces: Blob[] = [];
  for (const piece of wavChunks(sound, bits)) {
    pieces.push(new Blob([piece]));
    if (pieces.length % PIECES_PER_TURN === 0) await new Promise((resume) => setTimeout(resume));
  }
  return new Blob(pieces, { type: 'audio/wav' });
}

function download(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

function reportClipping(sound: Sound, bits: BitDepth): void {
  if (bits === '32f') return;
  const count = countClipped(sound);
  if (count === 0) return;
  const subject = count === 1 ? '1 sample was' : `${count.toLocaleString('en')} samples were`;
  notify('warning', `${subject} beyond full scale and clipped. 32-bit float keeps every peak.`, {
    label: 'Save as float',
    run: () => void exportWav('32f'),
  });
}
