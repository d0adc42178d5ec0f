import type { SoundDocument } from '../../document/document.ts';
import { exportFile, soundForFile } from '../../document/export/export-file.ts';
import { fromDb } from '../../dsp/decibels.ts';
import { InputError } from '../../dsp/input-error.ts';
import { readerOf, silenceOf, type Sound, type Span } from '../../dsp/sound.ts';
import { clips, EXPORT_FORMATS, type Encoding } from '../../formats/audio/export-formats.ts';
import { checkSize } from '../../formats/size-limit.ts';
import { blobOf, takeTurns } from '../engine/in-pieces.ts';
import { settledResult } from '../engine/rebuild.ts';
import { renderAside } from '../engine/render-aside.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import type { TimeRange } from '../stores/transport.ts';
import { download, exportName } from './download.ts';
import { exactSources } from './exact-sources.ts';
import { askForRemedy, findOvershoot, type Overshoot } from './export-overshoot.ts';
import { exportSound, FLOAT_WAV, type SoundExport } from './export.ts';

type OnProgress = (fraction: number) => void;

/** Resampling this many samples takes a few milliseconds. */
const PIECE_LENGTH = 2 ** 13;

export async function saveSound(
  request: SoundExport,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<void> {
  for (;;) {
    const { document, name } = useDocument.getState();
    if (!document) return;
    const whole = await (request.best
      ? renderBest(document, signal, onProgress)
      : settledResult(signal));
    const span = spanOf(whole, request.range);
    const sound = await atRateOfFile(whole, span, request, signal, onProgress);
    const overshoot = await findOvershoot(sound);
    const { encoding, gainDb } = await fit(request, overshoot, signal);
    const exact = exactSources.get(document.source);
    const { pieces, warnings } = await exportFile(readerOf(sound), {
      document,
      span,
      encoding,
      exact,
      gain: fromDb(gainDb),
    });
    const { mimeType, endings } = EXPORT_FORMATS[encoding.container];
    const file = await blobOf(pieces, mimeType, signal);
    await checkHeld(file);
    // A rebuild overwrites the result in place, so an edit in the meantime voids the file.
    if (!request.best && useDocument.getState().document !== document) continue;

    download(file, exportName(name, `${request.range ? '-selection' : ''}${endings[0]}`));
    for (const warning of warnings) notify('warning', warning);
    if (overshoot && !clips(request) && !request.lower) offerQuieter(request, overshoot);
    return;
  }
}

/** A browser that has no room for a blob says so only when it is read, and drops its download. */
async function checkHeld(file: Blob): Promise<void> {
  await file
    .slice(-1)
    .arrayBuffer()
    .catch(() => {
      throw new InputError(
        'The browser has no room for the file. Wait a minute and retry, choose FLAC, or leave private browsing.',
      );
    });
}

function renderBest(
  document: SoundDocument,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<Sound> {
  const best = { algorithm: 'best', lookahead: null, iterations: null } as const;
  onProgress(0);
  return renderAside(
    { ...document, settings: { ...document.settings, ...best } },
    signal,
    onProgress,
  );
}

function spanOf({ sampleRate, channels: [{ length }] }: Sound, range?: TimeRange | null): Span {
  if (!range) return { start: 0, end: length };
  const start = Math.max(Math.round(range.startSeconds * sampleRate), 0);
  const end = Math.min(Math.round(range.endSeconds * sampleRate), length);
  if (end <= start) throw new InputError('The selection holds no samples. Widen it.');
  return { start, end };
}

async function atRateOfFile(
  whole: Sound,
  span: Span,
  encoding: Encoding,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<Sound> {
  const reader = soundForFile(readerOf(whole), span, encoding);
  const { sampleRate, length } = reader;
  if (sampleRate === whole.sampleRate) {
    return {
      sampleRate,
      channels: whole.channels.map((samples) => samples.subarray(span.start, span.end)),
    };
  }
  checkSize(reader);
  const sound = silenceOf(reader);
  const pause = takeTurns();
  for (let start = 0, percent = 0; start < length; start += PIECE_LENGTH) {
    sound.channels.forEach((samples, channel) =>
      reader.read(channel, start, samples.subarray(start, start + PIECE_LENGTH)),
    );
    if ((100 * start) / length > percent) onProgress(percent++ / 100);
    await pause();
    signal.throwIfAborted();
  }
  return sound;
}

/** Settles what becomes of the peaks that the format cannot hold. */
async function fit(
  request: SoundExport,
  overshoot: Overshoot | null,
  signal: AbortSignal,
): Promise<{ encoding: Encoding; gainDb: number }> {
  if (!overshoot || (!clips(request) && !request.lower)) return { encoding: request, gainDb: 0 };
  const remedy = request.lower ? 'lower' : await askForRemedy(overshoot, signal);
  return {
    encoding: remedy === 'float' ? { ...FLOAT_WAV, sampleRate: request.sampleRate } : request,
    gainDb: remedy === 'lower' ? overshoot.safeGainDb : 0,
  };
}

function offerQuieter(request: SoundExport, { peakDb }: Overshoot): void {
  const excess = peakDb < 0.05 ? 'just' : `${peakDb.toFixed(1)} dB`;
  notify('info', `Saved with peaks ${excess} over full scale, which a player may clip.`, {
    label: 'Save a quieter copy',
    run: () => void exportSound({ ...request, lower: true }),
    forDocument: true,
  });
}
