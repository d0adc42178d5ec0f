import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../dsp/input-error.ts';
import { causeOf } from './file-errors.ts';

function guarded<T>(act: () => T): T {
  try {
    return act();
  } catch (thrown) {
    throw new InputError(
      `A temporary file in ${tmpdir()} failed, and TMPDIR can name another folder. ${causeOf(thrown)}`,
    );
  }
}

/**
 * The descriptor of a temporary file, which every thread can use. The file has no name, so the
 * system takes its room back when it is closed, however the command ends.
 */
export function openScratch(): number {
  return guarded(() => {
    const path = join(tmpdir(), `phasebrush-${randomUUID()}`);
    const descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    return descriptor;
  });
}

export const closeScratch: (descriptor: number) => void = closeSync;

export function writeScratch(descriptor: number, data: ArrayBufferView, offset: number): void {
  const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  guarded(() => {
    for (let at = 0; at < bytes.length;) {
      at += writeSync(descriptor, bytes, at, bytes.length - at, offset + at);
    }
  });
}

/** Fills `out`, with zeros where nothing was written. */
export function readScratch(descriptor: number, out: ArrayBufferView, offset: number): void {
  const bytes = new Uint8Array(out.buffer, out.byteOffset, out.byteLength);
  let at = 0;
  while (at < bytes.length) {
    const count = readSync(
      descriptor,
      bytes,
      at,
      Math.min(bytes.length - at, 2 ** 30),
      offset + at,
    );
    if (count === 0) break;
    at += count;
  }
  bytes.fill(0, at);
}
