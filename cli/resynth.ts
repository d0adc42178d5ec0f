import { availableParallelism } from 'node:os';
import { Option, type Command } from 'commander';
import { countClipped } from '../dsp/formats/clipping.ts';
import { BIT_DEPTHS, type BitDepth } from '../dsp/formats/wav-writer.ts';
import { ALGORITHMS, parametersOf } from '../dsp/retrieval/algorithms.ts';
import { shapeOf } from '../dsp/sound.ts';
import { addEditFlags, documentFrom, type EditFlags } from './edit-flags.ts';
import { threadCount } from './flag-values.ts';
import { warn } from './messages.ts';
import { withProgress } from './progress.ts';
import {
  addSettingsFlags,
  settingsFrom,
  warnOfIdleFlags,
  type SettingsFlags,
} from './settings-flags.ts';
import { readSoundFile } from './read-sound.ts';
import { checkOutputPath, writeSoundFile } from './write-sound.ts';
import { renderOnThreads } from './threads/render-on-threads.ts';

interface ResynthFlags extends SettingsFlags, EditFlags {
  output: string;
  bits: BitDepth;
  threads: number;
  json?: boolean;
}

export function addResynth(program: Command): void {
  const command = program
    .command('resynth')
    .description("throw a sound's phase away and rebuild it from the magnitudes")
    .argument('<in>', 'the WAV file to read')
    .requiredOption('-o, --output <out>', 'the WAV file to write');
  addSettingsFlags(command);
  addEditFlags(command);
  command
    .addOption(new Option('--bits <depth>', 'sample format').choices(BIT_DEPTHS).default('32f'))
    .option('--threads <n>', 'the most threads to use', threadCount, availableParallelism())
    .option('--json', 'print the result as one JSON object')
    .action(resynth);
}

async function resynth(input: string, flags: ResynthFlags): Promise<void> {
  const settings = settingsFrom(flags);
  await checkOutputPath(flags.output);
  const { sound: source, warnings } = await readSoundFile(input);
  const { document, warnings: mixWarnings } = await documentFrom(source, settings, flags);

  const started = performance.now();
  const { sound, errorDb, threads } = await withProgress('Rebuilding', (onProgress) =>
    renderOnThreads(document, flags.threads, onProgress),
  );
  const elapsedSeconds = (performance.now() - started) / 1000;
  await writeSoundFile(flags.output, sound, flags.bits);

  // Warnings wait until the file is written, so that a refusal is the only line printed.
  const clippedSamples = flags.bits === '32f' ? 0 : countClipped(sound);
  [...warnings, ...mixWarnings].forEach(warn);
  warnOfIdleFlags(flags);
  if (clippedSamples > 0) {
    warn(`Samples beyond full scale were clipped: ${clippedSamples}. --bits 32f keeps them.`);
  }

  if (flags.json) {
    const { sampleRate, channelCount: channels, length: samples } = shapeOf(sound);
    const report = {
      errorDb,
      sampleRate,
      channels,
      samples,
      clippedSamples,
      elapsedSeconds,
      threads,
      settings: { ...settings, ...parametersOf(settings) },
    };
    console.log(JSON.stringify(report));
  } else {
    const error = errorDb === null ? 'E is not applicable' : `E = ${errorDb.toFixed(1)} dB`;
    const { label } = ALGORITHMS[settings.algorithm];
    console.log(`${flags.output}: ${error} (${label}, ${elapsedSeconds.toFixed(2)} s)`);
  }
}
