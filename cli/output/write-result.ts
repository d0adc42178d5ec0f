import { availableParallelism } from 'node:os';
import { Option, type Command } from 'commander';
import { checkDocument } from '../../document/check-document.ts';
import { shapeOfResult } from '../../document/document.ts';
import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { BIT_DEPTHS } from '../../formats/audio/wav-writer.ts';
import { InputError } from '../../dsp/input-error.ts';
import { STANDARD_STREAM } from '../read-file.ts';
import { hertz, numberWithin, threadCount } from '../flag-values.ts';
import { warn } from '../messages.ts';
import type { OutputFlags, OutputFormat, OutputJob } from './format.ts';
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

const BIT_RATE_RANGE = { min: 6, max: 4096 };
const HELP = {
  output:
    'the .wav, .flac, .aiff, .mp3, .opus or .ogg to write, or .npy or .png for the magnitudes',
  bits: 'sample format (default: 32f, or 24 for FLAC and AIFF)',
};

export function addOutputFlags(command: Command, help = HELP): void {
  command
    .requiredOption('-o, --output <out>', help.output)
    .addOption(
      new Option('--format <name>', 'the format, where -o is - or a folder').choices(
        Object.keys(OUTPUT_FORMATS).map((ending) => ending.slice(1)),
      ),
    )
    .addOption(new Option('--bits <depth>', help.bits).choices(BIT_DEPTHS))
    .option('--dither', 'add triangular dither where samples are rounded to integers')
    .option('--resample <hz>', "the sample rate of the output (default: the input's)", hertz)
    .option(
      '--bitrate <kbps>',
      'the bit rate of MP3, Opus or Ogg Vorbis, in kbit/s',
      numberWithin(BIT_RATE_RANGE),
    )
    .option('--threads <n>', 'the most threads to use', threadCount, availableParallelism())
    .option('--json', 'print the result as one JSON object');
}

/** Refuses an output that cannot be written. Call it before spending time on the input. */
export async function checkOutput(flags: OutputFlags): Promise<void> {
  await checkOutputPath(flags.output, flags.format ? undefined : Object.keys(OUTPUT_FORMATS));
  formatFor(flags).check?.(flags);
}

function formatFor({ output, format }: OutputFlags): OutputFormat {
  const byEnding: OutputFormat | undefined = OUTPUT_FORMATS[endingOf(output)];
  if (!format) return byEnding ?? OUTPUT_FORMATS['.wav'];
  const asked = OUTPUT_FORMATS[`.${format}`];
  if (!byEnding || byEnding === asked) return asked;
  throw new InputError(`${output} does not have the ending of --format ${format}. Change one.`);
}

/** Writes a document's result, or its magnitudes, to an output that `checkOutput` has passed. */
export async function writeResult(job: OutputJob, flags: OutputFlags): Promise<Written> {
  const { document } = job;
  checkDocument(document);
  const { figures, ...outcome } = await formatFor(flags).write(job, flags);
  const { sampleRate, channelCount: channels, length: samples } = shapeOfResult(document);
  const settings = { ...document.settings, ...parametersOf(document.settings) };
  return { ...outcome, report: { sampleRate, channels, samples, ...figures, settings } };
}

/** Warnings wait until the file is written, so that a refusal is the only line printed. */
export function printWritten({ summary, warnings, report }: Written, flags: OutputFlags): void {
  warnings.forEach(warn);
  // Standard output may be taken by the file itself.
  const print = flags.output === STANDARD_STREAM ? console.error : console.log;
  print(flags.json ? JSON.stringify(report) : `${flags.output}: ${summary}`);
}
