import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { byteSourceOf, type ByteSource } from '../formats/byte-source.ts';
import { InputError } from '../dsp/input-error.ts';
import { causeOf } from './file-errors.ts';

/** Keeps a file open while `use` reads it. Any fault becomes a refusal that names the path. */
export async function withFile<T>(
  path: string,
  use: (file: ByteSource, isOnDisk: boolean) => T | Promise<T>,
): Promise<T> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return await use(byteSourceOfFile(descriptor), fstatSync(descriptor).isFile());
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
      if (offset >= stats.size) return new Uint8Array();
      if (buffer.length < count) buffer = new Uint8Array(count);
      return buffer.subarray(0, readSync(descriptor, buffer, 0, count, offset));
    },
  };
}
