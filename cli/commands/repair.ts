import { mkdirSync, readdirSync, rmdirSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError, messageOf } from '../../dsp/input-error.ts';
import { releaseDiskSounds } from '../disk-sound.ts';
import type { WholeSoundFlags } from '../edits/whole-sound.ts';
import { causeOf } from '../file-errors.ts';
import type { ArrayFlags } from '../input/array.ts';
import type { InputRequest } from '../input/kind.ts';
import { sharedShape, SOME_FILES_FAILED } from '../many-files.ts';
import { inform, refuse, warn } from '../messages.ts';
import { destinationsIn, inputGuard, namesFolder } from '../output/folder.ts';
import { addOutputFlags, printWritten, type Written } from '../output/write-result.ts';
import { addProcessFlags, givenIn, processFile, type ProcessFlags } from '../process-file.ts';
import { settingsFrom } from '../settings-flags.ts';

type RepairFlags = ProcessFlags & WholeSoundFlags & ArrayFlags;

export function addRepair(program: Command): void {
  const command = program
    .command('repair')
    .description('edit sounds, and leave every other sample as it is')
    .argument('<in...>', 'the sounds to read');
  addOutputFlags(command, {
    output: 'the .wav, .flac, .aiff, .mp3, .opus or .ogg to write, or a folder for the results',
    bits: "sample format (default: the input's)",
  });
  addProcessFlags(command, 'needed');
  command.action(async (inputs: string[], given: RepairFlags) => {
    const flags = { ...given, linkChannels: given.linkChannels ?? true };
    const request = { isGiven: givenIn(command), keepsStorage: true, label: 'Repairing' };
    if (namesFolder(flags.output, inputs.length)) await repairIntoFolder(inputs, flags, request);
    else printWritten(await processFile(inputs[0], flags, request), flags);
  });
}

async function repairIntoFolder(
  inputs: string[],
  flags: RepairFlags,
  request: InputRequest,
): Promise<void> {
  // Bad settings are refused once, not for each file. An array brings settings of its own.
  if (flags.rate === undefined) settingsFrom(flags);
  const checkSparesInputs = inputGuard(flags.mix ? [...inputs, flags.mix] : inputs);
  const isNewFolder = makeFolder(flags.output);
  const files: (Written['report'] & { input: string; output: string })[] = [];
  const failures: { input: string; reason: string }[] = [];

  for (const [index, destination] of destinationsIn(flags.output, inputs, flags.format).entries()) {
    const { input, output, isNumbered } = destination;
    if (inputs.length > 1) inform(`[${index + 1}/${inputs.length}] ${input}`);
    try {
      checkSparesInputs(output);
      const { summary, warnings, report } = await processFile(input, { ...flags, output }, request);
      if (isNumbered) warnings.push(`An earlier file has its name, so it is written to ${output}.`);
      for (const warning of warnings) warn(`${input}: ${warning}`);
      if (!flags.json) console.log(`${output}: ${summary}`);
      files.push({ input, output, ...report });
    } catch (thrown) {
      const reason = messageOf(thrown);
      refuse(reason.includes(input) ? reason : `${input}: ${reason}`);
      failures.push({ input, reason });
    } finally {
      releaseDiskSounds();
    }
  }

  if (files.length === 0) {
    if (isNewFolder && readdirSync(flags.output).length === 0) rmdirSync(flags.output);
    return;
  }
  if (failures.length > 0) {
    inform(`${files.length} of ${inputs.length} files were written.`);
    process.exitCode = SOME_FILES_FAILED;
  }
  const errorDb = inputs.length === 1 ? files[0].errorDb : null;
  if (flags.json) console.log(JSON.stringify({ errorDb, ...sharedShape(files), files, failures }));
}

/** True if the folder was not there before. */
function makeFolder(path: string): boolean {
  try {
    return mkdirSync(path, { recursive: true }) !== undefined;
  } catch (thrown) {
    throw new InputError(`Cannot make the folder ${path}. ${causeOf(thrown)}`);
  }
}
