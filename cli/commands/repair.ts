import type { Command } from 'commander';
import { messageOf } from '../../dsp/input-error.ts';
import { releaseDiskSounds } from '../disk-sound.ts';
import type { WholeSoundFlags } from '../edits/whole-sound.ts';
import type { ArrayFlags } from '../input/array.ts';
import type { InputRequest } from '../input/kind.ts';
import { Batch } from '../many-files.ts';
import { inform, warn } from '../messages.ts';
import { destinationsIn, inputGuard, namesFolder } from '../output/folder.ts';
import { addOutputFlags, printWritten } from '../output/write-result.ts';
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
  const batch = new Batch(flags);

  for (const [index, destination] of destinationsIn(flags.output, inputs, flags.format).entries()) {
    const { input, output, isNumbered } = destination;
    if (inputs.length > 1) inform(`[${index + 1}/${inputs.length}] ${input}`);
    try {
      checkSparesInputs(output);
      const written = await processFile(input, { ...flags, output }, request);
      const { warnings } = written;
      if (isNumbered) warnings.push(`An earlier file has its name, so it is written to ${output}.`);
      for (const warning of warnings) warn(`${input}: ${warning}`);
      batch.noteWritten(input, output, written);
    } catch (thrown) {
      batch.noteFailure(input, messageOf(thrown));
    } finally {
      releaseDiskSounds();
    }
  }

  batch.finish();
}
