import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { checkDocument } from '../document/check-document.ts';
import { readerOfSources, shapeOfResult, type SoundDocument } from '../document/document.ts';
import { countClipped } from '../formats/audio/clipping.ts';
import { npyChunks } from '../document/arrays/npy-export.ts';
import { BIT_DEPTHS, type BitDepth } from '../formats/audio/wav-writer.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { ALGORITHMS, parametersOf } from '../dsp/retrieval/algorithms.ts';
import { threadCount } from './flag-values.ts';
import { warn } from './messages.ts';
import { withProgress } from './progress.ts';
import { renderOnThreads } from './threads/render-on-threads.ts';
import { bitsFor, checkOutputPath, writeAtomically, writeSoundFile } from './write-sound.ts';

export interface OutputFlags {
  output: string;
  bits?: BitDepth;
  threads: number;
  json?: boolean;
}

interface Outcome {
  summary: string;
  warnings: string[];
  figures: { errorDb: number | null } & Record<string, number | null>;
}

export function addOutputFlags(command: Command): void {
  command
    .requiredOption('-o, --output <out>', 'the .wav or .flac to write, or .npy for the magnitudes')
    .addOption(
      new Option('--bits <depth>', 'sample format (default: 32f, or 24 for FLAC)').choices(
        BIT_DEPTHS,
      ),
    )
    .option('--threads <n>', 'the most threads to use', threadCount, availableParallelism())
    .option('--json', 'print the result as one JSON object');
}

/** Refuses an output that cannot be written. Call it before spending time on the input. */
export async function checkOutput({ output, bits }: OutputFlags): Promise<void> {
  await checkOutputPath(output, ['.wav', '.flac', '.npy']);
  bitsFor(output, bits);
}

/** Writes the document's result, or its magnitudes, and reports on it. */
export async function renderToFile(
  document: SoundDocument,
  flags: OutputFlags,
  warnings: string[],
): Promise<void> {
  await checkOutput(flags);
  checkDocument(document);
  const write = extname(flags.output).toLowerCase() === '.npy' ? writeMagnitudes : writeResult;
  const outcome = await write(document, flags);

  // Warnings wait until the file is written, so that a refusal is the only line printed.
  [...warnings, ...outcome.warnings].forEach(warn);
  const { sampleRate, channelCount: channels, length: samples } = shapeOfResult(document);
  const settings = { ...document.settings, ...parametersOf(document.settings) };
  const report = { ...outcome.figures, sampleRate, channels, samples, settings };
  console.log(flags.json ? JSON.stringify(report) : `${flags.output}: ${outcome.summary}`);
}

async function writeResult(document: SoundDocument, flags: OutputFlags): Promise<Outcome> {
  const started = performance.now();
  const { sound, errorDb, threads } = await withProgress('Rebuilding', (onProgress) =>
    renderOnThreads(document, flags.threads, onProgress),
  );
  const elapsedSeconds = (performance.now() - started) / 1000;
  const bits = bitsFor(flags.output, flags.bits);
  await writeSoundFile(flags.output, sound, bits);

  const clippedSamples = bits === '32f' ? 0 : countClipped(sound);
  const clipping = `Samples beyond full scale were clipped: ${clippedSamples}.`;
  const error = errorDb === null ? 'E is not applicable' : `E = ${errorDb.toFixed(1)} dB`;
  const { label } = ALGORITHMS[document.settings.algorithm];
  return {
    summary: `${error} (${label}, ${elapsedSeconds.toFixed(2)} s)`,
    warnings: clippedSamples > 0 ? [`${clipping} A .wav with --bits 32f keeps them.`] : [],
    figures: { errorDb, clippedSamples, elapsedSeconds, threads },
  };
}

async function writeMagnitudes(document: SoundDocument, flags: OutputFlags): Promise<Outcome> {
  const chunks = npyChunks(defaultKernels(), readerOfSources(document), document);
  await writeAtomically(flags.output, chunks);
  const { window, hop } = document.settings;
  return {
    summary: `magnitudes for --rate ${document.source.sampleRate} --window ${window} --hop ${hop}`,
    warnings: flags.bits ? ['--bits has no effect on an array, which holds 32-bit floats.'] : [],
    figures: { errorDb: null },
  };
}
