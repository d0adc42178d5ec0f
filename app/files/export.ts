import { fromDb } from '../../dsp/decibels.ts';
import type { SoundDocument } from '../../document/document.ts';
import { wavChunks, type BitDepth } from '../../formats/audio/wav-writer.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { Sound } from '../../dsp/sound.ts';
import { blobOf } from '../engine/in-pieces.ts';
import { settledResult } from '../engine/rebuild.ts';
import { renderAside } from '../engine/render-aside.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import type { TimeRange } from '../stores/transport.ts';
import { download, exportName } from './download.ts';
import { runExport } from './export-job.ts';
import { askForRemedy, findOvershoot, type Overshoot } from './export-overshoot.ts';

export interface SoundFormat {
  container: 'wav' | 'flac';
  bits: BitDepth;
}

interface SoundExport extends SoundFormat {
  /** The whole sound if there is none. */
  range?: TimeRange | null;
  /** Rebuilds with `best` for the file alone. The document's own settings stay as they are. */
  best?: boolean;
  /** Lowers a sound that overshoots, without asking. */
  lower?: boolean;
}

export const FLOAT_WAV: SoundFormat = { container: 'wav', bits: '32f' };

/** Waits for the result to settle, then saves it. */
export function exportSound(request: SoundExport): Promise<void> {
  return runExport(async (signal, onProgress) => {
    for (;;) {
      const { document, name } = useDocument.getState();
      if (!document) return;
      const whole = await (request.best
        ? renderBest(document, signal, onProgress)
        : settledResult(signal));
      const sound = request.range ? cut(whole, request.range) : whole;
      const overshoot = await findOvershoot(sound);
      const { format, gainDb } = await fit(request, overshoot, signal);
      const file = await encode(sound, format, fromDb(gainDb), signal);
      // A rebuild overwrites the result in place, so an edit in the meantime voids the file.
      if (!request.best && useDocument.getState().document !== document) continue;

      download(file, exportName(name, `${request.range ? '-selection' : ''}.${format.container}`));
      if (overshoot && request.bits === '32f' && !request.lower) offerQuieter(request, overshoot);
      return;
    }
  });
}

function renderBest(
  document: SoundDocument,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<Sound> {
  const best = { algorithm: 'best', lookahead: null, iterations: null } as const;
  onProgress(0);
  return renderAside(
    { ...document, settings: { ...document.settings, ...best } },
    signal,
    onProgress,
  );
}

function cut({ sampleRate, channels }: Sound, range: TimeRange): Sound {
  const start = Math.round(range.startSeconds * sampleRate);
  const end = Math.round(range.endSeconds * sampleRate);
  const parts = channels.map((samples) => samples.subarray(start, end));
  if (parts[0].length === 0) throw new InputError('The selection holds no samples. Widen it.');
  return { sampleRate, channels: parts };
}

/** Settles what becomes of the peaks that the format cannot hold. */
async function fit(
  request: SoundExport,
  overshoot: Overshoot | null,
  signal: AbortSignal,
): Promise<{ format: SoundFormat; gainDb: number }> {
  if (!overshoot || (request.bits === '32f' && !request.lower))
    return { format: request, gainDb: 0 };
  const remedy = request.lower ? 'lower' : await askForRemedy(overshoot, signal);
  return {
    format: remedy === 'float' ? FLOAT_WAV : request,
    gainDb: remedy === 'lower' ? overshoot.safeGainDb : 0,
  };
}

function offerQuieter(request: SoundExport, { peakDb }: Overshoot): void {
  const excess = peakDb < 0.05 ? 'just' : `${peakDb.toFixed(1)} dB`;
  notify('info', `Saved with peaks ${excess} over full scale, which a player may clip.`, {
    label: 'Save a quieter copy',
    run: () => void exportSound({ ...request, lower: true }),
  });
}

async function encode(
  sound: Sound,
  { container, bits }: SoundFormat,
  gain: number,
  signal: AbortSignal,
): Promise<Blob> {
  const chunksOf =
    container === 'wav'
      ? wavChunks
      : (await import('../../formats/audio/flac-writer/stream.ts')).flacChunks;
  return blobOf(chunksOf(sound, bits, gain), `audio/${container}`, signal);
}
