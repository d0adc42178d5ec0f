import { withExactSamples } from '../../document/exact-samples.ts';
import { isRepair, type Settings } from '../../document/settings.ts';
import { InputError } from '../../dsp/input-error.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import { countClipped } from '../../formats/audio/clipping.ts';
import { isFloat, type PreciseSound, type SampleDepth } from '../../formats/audio/depth.ts';
import { flacChunks } from '../../formats/audio/flac-writer/stream.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { withProgress } from '../progress.ts';
import { renderOnThreads } from '../threads/render-on-threads.ts';
import type { Outcome, OutputFlags, OutputFormat, OutputJob } from './format.ts';
import { writeAtomically } from './write-file.ts';

interface Encoding {
  /** The depth to write when none is asked for, given the input's if that is to be kept. */
  depthFor(own: SampleDepth | undefined): SampleDepth;
  chunks(sound: PreciseSound, depth: SampleDepth): Iterable<Uint8Array>;
}

const WAV: Encoding = { depthFor: (own) => own ?? '32f', chunks: wavChunks };
const FLAC: Encoding = {
  depthFor: (own) => (own && !isFloat(own) ? own : '24'),
  chunks: flacChunks,
};

export const wavOutput: OutputFormat = { write: (job, flags) => writeSound(WAV, job, flags) };

export const flacOutput: OutputFormat = {
  check({ bits }) {
    if (bits !== '32f') return;
    throw new InputError(
      'FLAC cannot hold 32-bit float. Use --bits 24 or 16, or write a .wav file.',
    );
  },
  write: (job, flags) => writeSound(FLAC, job, flags),
};

async function writeSound(
  encoding: Encoding,
  { document, storage = {}, label = 'Rebuilding' }: OutputJob,
  flags: OutputFlags,
): Promise<Outcome> {
  const started = performance.now();
  const { sound, errorDb, threads, remarks } = await withProgress(label, (onProgress) =>
    renderOnThreads(document, flags.threads, onProgress),
  );
  const elapsedSeconds = (performance.now() - started) / 1000;
  const depth = flags.bits ?? encoding.depthFor(storage.depth);
  const precise = storage.exact ? withExactSamples(sound, document, storage.exact) : sound;
  await writeAtomically(flags.output, encoding.chunks(precise, depth));

  const warnings = [...remarks];
  if (!flags.bits && storage.depth && storage.depth !== depth) {
    warnings.push(`The input's floats were rounded to ${depth} bits. A .wav file keeps them.`);
  }
  const clippedSamples = isFloat(depth) ? 0 : countClipped(sound);
  if (clippedSamples > 0) {
    warnings.push(
      `Samples beyond full scale were clipped: ${clippedSamples}. A .wav with --bits 32f keeps them.`,
    );
  }
  return {
    summary: summarise(errorDb, document.settings, `${elapsedSeconds.toFixed(2)} s`),
    warnings,
    figures: { errorDb, clippedSamples, elapsedSeconds, threads },
  };
}

function summarise(errorDb: number | null, settings: Settings, time: string): string {
  if (errorDb === null && isRepair(settings)) return `no phase had to be rebuilt (${time})`;
  const error = errorDb === null ? 'E is not applicable' : `E = ${errorDb.toFixed(1)} dB`;
  return `${error} (${ALGORITHMS[settings.algorithm].label}, ${time})`;
}
