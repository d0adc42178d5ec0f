import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { byteSourceOf, type ByteSource } from '../dsp/formats/byte-source.ts';
import type { DecodedSound } from '../dsp/formats/decoded-sound.ts';
import { ForeignEncodingError } from '../dsp/formats/faults.ts';
import { decodeSound, recognise } from '../dsp/formats/sound-formats.ts';
import { InputError } from '../dsp/input-error.ts';
import { decodeWithFfmpeg } from './ffmpeg.ts';
import { causeOf } from './file-errors.ts';
import { allocateShared } from './threads/render-on-threads.ts';

/** Decodes into memory that threads share. */
export async function readSoundFile(path: string): Promise<DecodedSound> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const file = byteSourceOfFile(descriptor);
    const isOnDisk = fstatSync(descriptor).isFile();
    return await decodeSound(file, allocateShared).catch((thrown) => {
      // A pipe is used up by now, so ffmpeg could not read it again.
      if (!(thrown instanceof ForeignEncodingError && isOnDisk)) throw thrown;
      return decodeWithFfmpeg(path, recognise(file).format, allocateShared);
    });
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
      if (offset >= stats.size) return new Uint8Array();
      if (buffer.length < count) buffer = new Uint8Array(count);
      return buffer.subarray(0, readSync(descriptor, buffer, 0, count, offset));
    },
  };
}
