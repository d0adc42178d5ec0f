import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { byteSourceOf, type ByteSource } from '../dsp/formats/byte-source.ts';
import { decodeWav, type DecodedSound } from '../dsp/formats/wav-reader.ts';
import { InputError } from '../dsp/input-error.ts';
import { causeOf } from './file-errors.ts';
import { allocateShared } from './threads/render-on-threads.ts';

/** Decodes into memory that threads share. */
export async function readSoundFile(path: string): Promise<DecodedSound> {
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

export function byteSourceOfFile(descriptor: number): ByteSource {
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
