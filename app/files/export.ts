import type { SoundDocument } from '../../document/document.ts';
import { isRepair } from '../../document/settings.ts';
import { encodingLike, type Encoding } from '../../formats/audio/export-formats.ts';
import type { TimeRange } from '../stores/transport.ts';
import { runExport } from './export-job.ts';

export interface SoundExport extends Encoding {
  /** The whole sound if there is none. */
  range?: TimeRange | null;
  /** Rebuilds with `best` for the file alone. The document's own settings stay as they are. */
  best?: boolean;
  /** Lowers a sound that overshoots, without asking. */
  lower?: boolean;
}

export const FLOAT_WAV: Encoding = { container: 'wav', bits: '32f' };

/** In Repair, the format and depth of the file that was opened. Null in Lab, or if there was no file. */
export function sourceEncoding({ source, settings, metadata }: SoundDocument): Encoding | null {
  return metadata && isRepair(settings) ? encodingLike(metadata, source.channels.length) : null;
}

/** Waits for the result to settle, then saves it. */
export function exportSound(request: SoundExport): Promise<void> {
  return runExport(async (signal, onProgress) =>
    (await import('./save-sound.ts')).saveSound(request, signal, onProgress),
  );
}
