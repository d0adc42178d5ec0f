import { availableParallelism } from 'node:os';
import { Option, type Command } from 'commander';
import { checkDocument } from '../../document/check-document.ts';
import { shapeOfResult } from '../../document/document.ts';
import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { BIT_DEPTHS } from '../../formats/audio/wav-writer.ts';
import { threadCount } from '../flag-values.ts';
import { warn } from '../messages.ts';
import type { OutputFlags, OutputJob } from './format.ts';
import { endingOf, OUTPUT_FORMATS } from './formats.ts';
import { checkOutputPath } from './write-file.ts';

export interface Written {
  summary: string;
  warnings: string[];
  /** What `--json` prints. */
  report: {
    errorDb: number | null;
    sampleRate: number;
    channels: number;
    samples: number;
    settings: object;
  };
}

const HELP = {
  output: 'the .wav or .flac to write, or .npy for the magnitudes',
  bits: 'sample format (default: 32f, or 24 for FLAC)',
};

export function addOutputFlags(command: Command, help = HELP): void {
  command
    .requiredOption('-o, --output <out>', help.output)
    .addOption(new Option('--bits <depth>', help.bits).choices(BIT_DEPTHS))
    .option('--threads <n>', 'the most threads to use', threadCount, availableParallelism())
    .option('--json', 'print the result as one JSON object');
}

/** Refuses an output that cannot be written. Call it before spending time on the input. */
export async function checkOutput(flags: OutputFlags): Promise<void> {
  await checkOutputPath(flags.output, Object.keys(OUTPUT_FORMATS));
  OUTPUT_FORMATS[endingOf(flags.output)].check?.(flags);
}

/** Writes a document's result, or its magnitudes, to an output that `checkOutput` has passed. */
export async function writeResult(job: OutputJob, flags: OutputFlags): Promise<Written> {
  const { document } = job;
  checkDocument(document);
  const { figures, ...outcome } = await OUTPUT_FORMATS[endingOf(flags.output)].write(job, flags);
  const { sampleRate, channelCount: channels, length: samples } = shapeOfResult(document);
  const settings = { ...document.settings, ...parametersOf(document.settings) };
  return { ...outcome, report: { ...figures, sampleRate, channels, samples, settings } };
}

/** Warnings wait until the file is written, so that a refusal is the only line printed. */
export function printWritten({ summary, warnings, report }: Written, flags: OutputFlags): void {
  warnings.forEach(warn);
  console.log(flags.json ? JSON.stringify(report) : `${flags.output}: ${summary}`);
}
