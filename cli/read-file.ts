import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import type { ByteSource } from '../formats/byte-source.ts';
import { InputError } from '../dsp/input-error.ts';
import { causeOf } from './file-errors.ts';
import { openScratch, writeScratch } from './scratch.ts';

/** The name that stands for standard input or output. */
export const STANDARD_STREAM = '-';

/** The longest sound that opens takes this much as 32-bit floats. A pipe may never end. */
const MOST_PIPED_GB = 8;

/** A pipe has no size and cannot go back, so it is copied to a temporary file, once. */
const copies = new Map<string, Promise<number>>();

/**
 * Keeps a file open while `use` reads it. Any fault becomes a refusal that names the path.
 * Standard input and other pipes can be read as often as a file; `isOnDisk` is false for them.
 */
export async function withFile<T>(
  path: string,
  use: (file: ByteSource, isOnDisk: boolean) => T | Promise<T>,
): Promise<T> {
  let descriptor: number | undefined;
  try {
    if (path === STANDARD_STREAM || !statSync(path).isFile()) {
      const copy = copies.get(path) ?? copyOfPipe(path);
      copies.set(path, copy);
      return await use(byteSourceOfFile(await copy), false);
    }
    descriptor = openSync(path, 'r');
    return await use(byteSourceOfFile(descriptor), true);
  } catch (thrown) {
    const name = path === STANDARD_STREAM ? 'standard input' : path;
    throw new InputError(`Cannot read ${name}. ${causeOf(thrown)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

async function copyOfPipe(path: string): Promise<number> {
  if (path === STANDARD_STREAM && process.stdin.isTTY) {
    throw new InputError('It is a terminal. Pipe a file into the command, or name one.');
  }
  const descriptor = openScratch();
  let size = 0;
  for await (const piece of path === STANDARD_STREAM ? process.stdin : createReadStream(path)) {
    writeScratch(descriptor, piece, size);
    size += piece.length;
    if (size > MOST_PIPED_GB * 2 ** 30) {
      throw new InputError(`It runs past ${MOST_PIPED_GB} GB. Split it into shorter files.`);
    }
  }
  return descriptor;
}

function byteSourceOfFile(descriptor: number): ByteSource {
  const { size } = fstatSync(descriptor);
  let buffer = new Uint8Array();
  return {
    size,
    read(offset, wanted) {
      const count = Math.min(wanted, size - offset);
      if (count <= 0) return new Uint8Array();
      if (buffer.length < count) buffer = new Uint8Array(count);
      return buffer.subarray(0, readSync(descriptor, buffer, 0, count, offset));
    },
  };
}
