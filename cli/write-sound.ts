import { access, constants, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { wavChunks, type BitDepth } from '../dsp/formats/wav-writer.ts';
import { InputError } from '../dsp/input-error.ts';
import type { Sound } from '../dsp/sound.ts';
import { causeOf, CAUSES } from './file-errors.ts';

/** Finds what would stop the file from being written, before any time goes into its contents. */
export async function checkOutputPath(path: string): Promise<void> {
  try {
    if (extname(path).toLowerCase() !== '.wav') throw new InputError('Give it the ending .wav.');
    await access(dirname(path), constants.W_OK);
    const existing = await stat(path).catch(() => null);
    if (existing?.isDirectory()) throw new InputError(CAUSES.EISDIR);
  } catch (thrown) {
    throw cannotWrite(path, thrown);
  }
}

/** Writes beside `path` and then renames, so that `path` never holds half a file. */
export async function writeSoundFile(path: string, sound: Sound, bits: BitDepth): Promise<void> {
  const temporary = join(dirname(path), `.phasebrush-${process.pid}.tmp`);
  try {
    await writeFile(temporary, wavChunks(sound, bits));
    await rename(temporary, path);
  } catch (thrown) {
    await rm(temporary, { force: true });
    throw cannotWrite(path, thrown);
  }
}

function cannotWrite(path: string, thrown: unknown): InputError {
  return new InputError(`Cannot write ${path}. ${causeOf(thrown)}`);
}
