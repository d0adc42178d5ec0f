import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { access, constants, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { byteSourceOf, type ByteSource } from '../dsp/formats/byte-source.ts';
import { decodeWav, type DecodedSound } from '../dsp/formats/wav-reader.ts';
import { wavChunks, type BitDepth } from '../dsp/formats/wav-writer.ts';
import { InputError, messageOf } from '../dsp/input-error.ts';
import type { Sound } from '../dsp/sound.ts';
import { allocateShared } from './threads/render-on-threads.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder. Check the path.',
  ENOTDIR: 'Part of the path is not a folder. Check the path.',
  EISDIR: 'It is a folder. Name a file.',
  EACCES: 'Permission is denied. Check who may use it.',
  EROFS: 'The disk is read-only. Choose another place.',
  ENOSPC: 'The disk is full. Make room or choose another place.',
};

/** Decodes into memory that threads share. */
export function readSoundFile(path: string): DecodedSound {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return decodeWav(byteSourceOfFile(descriptor), allocateShared);
  } catch (thrown) {
    throw new InputError(`Cannot read ${path}. ${causeOf(thrown)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function byteSourceOfFile(descriptor: number): ByteSource {
  const stats = fstatSync(descriptor);
  // A pipe has no size and cannot go back, so it is read whole.
  if (!stats.isFile()) return byteSourceOf(readFileSync(descriptor));
  let buffer = new Uint8Array();
  return {
    size: stats.size,
    read(offset, count) {
      if (buffer.length < count) buffer = new Uint8Array(count);
      return buffer.subarray(0, readSync(descriptor, buffer, 0, count, offset));
    },
  };
}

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

function causeOf(thrown: unknown): string {
  return CAUSES[(thrown as NodeJS.ErrnoException).code ?? ''] ?? messageOf(thrown);
}
