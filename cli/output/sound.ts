import { shapeOfResult, type Recipe } from '../../document/document.ts';
import { activeEdits } from '../../document/edits/edit.ts';
import { isRepair } from '../../document/settings.ts';
import { toDb } from '../../dsp/decibels.ts';
import { InputError } from '../../dsp/input-error.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import { readerOf, type SoundReader } from '../../dsp/sound.ts';
import { countClipped, peakOf } from '../../formats/audio/clipping.ts';
import {
  clips,
  depthFor,
  encodingLike,
  EXPORT_FORMATS,
  isLossy,
  type Container,
  type Encoding,
} from '../../formats/audio/export-formats.ts';
import { storeFor } from '../disk-sound.ts';
import { withProgress } from '../progress.ts';
import { renderOnThreads } from '../threads/render-on-threads.ts';
import type { Outcome, OutputFlags, OutputFormat, OutputJob } from './format.ts';
import { writeAtomically } from './write-file.ts';

const PIECE_LENGTH = 2 ** 18;
const HIGHEST_PEAK = 0.999;

export function soundOutput(container: Container): OutputFormat {
  return {
    check({ bits }) {
      if (container !== 'flac' || bits !== '32f') return;
      throw new InputError(
        'FLAC cannot hold 32-bit float. Use --bits 24 or 16, or write a .wav file.',
      );
    },
    write: (job, flags) => writeSound(container, job, flags),
  };
}

function encodingFor(
  container: Container,
  { document, storage }: OutputJob,
  flags: OutputFlags,
): Encoding {
  const own = storage && encodingLike(document.metadata, shapeOfResult(document).channelCount);
  return {
    container,
    bits: flags.bits ?? depthFor(container, storage?.depth),
    bitRate: flags.bitrate ?? (own?.container === container ? own.bitRate : undefined),
    sampleRate: flags.resample,
    dither: flags.dither,
  };
}

async function writeSound(
  container: Container,
  job: OutputJob,
  flags: OutputFlags,
): Promise<Outcome> {
  const { document, storage = {}, label = 'Rebuilding' } = job;
  const [{ exportFile, soundForFile }, { rateToWrite }] = await Promise.all([
    import('../../document/export/export-file.ts'),
    import('../../formats/audio/encode-sound.ts'),
  ]);
  const encoding = encodingFor(container, job, flags);
  const shape = shapeOfResult(document);
  const sampleRate = rateToWrite(encoding, shape);

  const started = performance.now();
  const {
    sound: result,
    errorDb,
    threads,
    remarks,
  } = await withProgress(label, (onProgress) =>
    renderOnThreads(document, flags.threads, onProgress),
  );
  const elapsedSeconds = (performance.now() - started) / 1000;
  const span = { start: 0, end: shape.length };
  let sound = soundForFile(readerOf(result), span, encoding);
  if (sampleRate !== shape.sampleRate)
    sound = await withProgress('Resampling', async (onProgress) => stored(sound, onProgress));
  const overshoot = clips(encoding) ? overshootOf(sound) : { count: 0, peak: 0 };
  // Clipping the peaks again would undo the repair.
  const isLowered =
    overshoot.count > 0 && document.edits.some(({ kind, enabled }) => enabled && kind === 'declip');
  const gain = isLowered ? HIGHEST_PEAK / overshoot.peak : 1;
  const file = await exportFile(sound, { document, span, encoding, gain, exact: storage.exact });
  await writeAtomically(flags.output, file.pieces);

  const warnings = [...remarks, ...file.warnings];
  const { label: name } = EXPORT_FORMATS[container];
  if (isLossy(container)) {
    if (flags.bits) warnings.push(`--bits has no effect on ${name}. Use --bitrate.`);
  } else if (flags.bitrate) warnings.push(`--bitrate has no effect on ${name}, which is lossless.`);
  else if (!flags.bits && storage.depth && storage.depth !== encoding.bits) {
    warnings.push(
      `The input's floats were rounded to ${encoding.bits} bits. A .wav file keeps them.`,
    );
  }
  if (isLowered) {
    warnings.push(
      `The sound was turned down by ${(-toDb(gain)).toFixed(1)} dB to make room for the restored peaks. A .wav with --bits 32f keeps its level.`,
    );
  }
  const clippedSamples = isLowered ? 0 : overshoot.count;
  if (clippedSamples > 0) {
    const fate = isLossy(container) ? 'will be clipped by most players' : 'were clipped';
    warnings.push(
      `Samples beyond full scale ${fate}: ${clippedSamples}. A .wav with --bits 32f keeps them.`,
    );
  }
  return {
    summary: summarise(errorDb, document, `${elapsedSeconds.toFixed(2)} s`),
    warnings,
    figures: {
      errorDb,
      clippedSamples,
      elapsedSeconds,
      threads,
      sampleRate,
      samples: sound.length,
    },
  };
}

function eachPiece(
  sound: SoundReader,
  visit: (samples: Float32Array, channel: number, start: number) => void,
): void {
  const buffer = new Float32Array(PIECE_LENGTH);
  for (let start = 0; start < sound.length; start += PIECE_LENGTH) {
    const samples = buffer.subarray(0, sound.length - start);
    for (let channel = 0; channel < sound.channelCount; channel++) {
      sound.read(channel, start, samples);
      visit(samples, channel, start);
    }
  }
}

function overshootOf(sound: SoundReader): { count: number; peak: number } {
  let [count, peak] = [0, 0];
  eachPiece(sound, (samples) => {
    const own = peakOf(samples);
    peak = Math.max(peak, own);
    if (own > 1) count += countClipped({ sampleRate: sound.sampleRate, channels: [samples] });
  });
  return { count, peak };
}

/** Computes a sound once, since it is read several times. */
function stored(sound: SoundReader, onProgress: (fraction: number) => void): SoundReader {
  const store = storeFor(sound);
  eachPiece(sound, (samples, channel, start) => {
    store.write(channel, start, samples);
    onProgress((start + samples.length) / sound.length);
  });
  return readerOf(store.finish(sound).sound);
}

function summarise(errorDb: number | null, { settings, edits }: Recipe, time: string): string {
  if (errorDb === null && isRepair(settings)) {
    const count = activeEdits(edits).length;
    if (count === 0) return `written without edits (${time})`;
    return `${count} ${count === 1 ? 'edit' : 'edits'} made, with the phase kept (${time})`;
  }
  const error = errorDb === null ? 'E is not applicable' : `E = ${errorDb.toFixed(1)} dB`;
  return `${error} (${ALGORITHMS[settings.algorithm].label}, ${time})`;
}
