import type { Command } from 'commander';
import type { SoundDocument } from '../document/document.ts';
import { InputError } from '../dsp/input-error.ts';
import { addArrayFlags, isArrayFile, readArrayFile, type ArrayFlags } from './array-input.ts';
import { addEditFlags, withEdits, type EditFlags } from './edit-flags.ts';
import { addGaborFlags, gaborFrom, idleGaborWarnings, type GaborFlags } from './gabor-flags.ts';
import { addOutputFlags, checkOutput, renderToFile, type OutputFlags } from './output.ts';
import { readSoundFile } from './read-sound.ts';
import {
  addSettingsFlags,
  idleFlagWarnings,
  settingsFrom,
  type SettingsFlags,
} from './settings-flags.ts';

type ResynthFlags = SettingsFlags & EditFlags & ArrayFlags & GaborFlags & OutputFlags;

export function addResynth(program: Command): void {
  const command = program
    .command('resynth')
    .description("throw a sound's phase away and rebuild it from the magnitudes")
    .argument('<in>', 'the sound, or .npy array of magnitudes, to read');
  addOutputFlags(command);
  addSettingsFlags(command);
  addGaborFlags(command);
  addEditFlags(command);
  addArrayFlags(command);
  command.action(resynth);
}

async function resynth(input: string, flags: ResynthFlags, command: Command): Promise<void> {
  await checkOutput(flags);
  const isGiven = (flag: string): boolean => command.getOptionValueSource(flag) === 'cli';
  const opened = (await isArrayFile(input, flags))
    ? await readArrayFile(input, flags, isGiven)
    : await readSound(input, flags);
  const { source, settings } = opened.document;
  const gabor = gaborFrom(flags, source.sampleRate);
  const { document, warnings } = await withEdits(
    { ...opened.document, settings: { ...settings, gabor } },
    flags,
  );
  await renderToFile(document, flags, [
    ...opened.warnings,
    ...warnings,
    ...idleFlagWarnings(flags),
    ...idleGaborWarnings(isGiven),
  ]);
}

async function readSound(
  path: string,
  flags: ResynthFlags,
): Promise<{ document: SoundDocument; warnings: string[] }> {
  const settings = settingsFrom(flags);
  const { sound: source, warnings } = await readSoundFile(path);
  if ((flags.rate ?? source.sampleRate) !== source.sampleRate) {
    throw new InputError(
      `${path} is at ${source.sampleRate} Hz, and is never resampled. --rate is for .npy arrays.`,
    );
  }
  const idle = flags.scale ? ['--scale has no effect on a sound. It is for .npy input.'] : [];
  return { document: { source, settings, edits: [] }, warnings: [...warnings, ...idle] };
}
