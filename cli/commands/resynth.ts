import { stat } from 'node:fs/promises';
import type { Command } from 'commander';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { addOutputFlags, printWritten } from '../output/write-result.ts';
import { addProcessFlags, givenIn, processFile, type ProcessFlags } from '../process-file.ts';
import { isFolder } from '../sound-folder.ts';
import { startThreadsAhead } from '../threads/pool.ts';
import { resynthFolder } from './resynth-folder.ts';

/** A file of this size will keep two threads busy, and they can start while it is read. */
const LONG_FILE_BYTES = 8e6;

export function addResynth(program: Command): void {
  const command = program
    .command('resynth')
    .description('turn a spectrogram into sound, or rebuild the phase of a sound')
    .argument(
      '<in>',
      'a sound; a .npy, .npz, CSV or MATLAB array or PNG picture of magnitudes; or a folder of those',
    );
  addOutputFlags(command);
  addProcessFlags(command, DEFAULT_SETTINGS.rebuild);
  command.action(async (input: string, flags: ProcessFlags) => {
    if (isFolder(input))
      return resynthFolder(input, flags, Object.keys(flags).filter(givenIn(command)));
    const request = { isGiven: givenIn(command), keepsStorage: false };
    const bytes = (await stat(input).catch(() => null))?.size ?? 0;
    if (flags.threads > 1 && bytes >= LONG_FILE_BYTES) startThreadsAhead(2);
    printWritten(await processFile(input, flags, request), flags);
  });
}
