import { randomUUID } from 'node:crypto';
import { createWriteStream, openSync, rmSync } from 'node:fs';
import { access, constants, rename, rm, stat } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../dsp/input-error.ts';
import { causeOf, CAUSES } from '../file-errors.ts';
import { STANDARD_STREAM } from '../read-file.ts';

const INTERRUPTIONS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Finds what would stop the file from being written, before any time goes into its contents. */
export async function checkOutputPath(path: string, endings?: string[]): Promise<void> {
  try {
    if (path === STANDARD_STREAM) {
      if (process.stdout.isTTY) throw new InputError('It is a terminal. Pipe it, or name a file.');
      return;
    }
    if (endings && !endings.includes(extname(path).toLowerCase())) {
      throw new InputError(
        `Give it the ending ${endings.slice(0, -1).join(', ')} or ${endings.at(-1)}.`,
      );
    }
    await access(dirname(path), constants.W_OK);
    const existing = await stat(path).catch(() => null);
    if (existing?.isDirectory()) throw new InputError(CAUSES.EISDIR);
  } catch (thrown) {
    throw cannotWrite(path, thrown);
  }
}

/** Writes beside `path` and then renames, so that neither a fault nor Ctrl+C leaves half a file. */
export async function writeAtomically(path: string, chunks: Iterable<Uint8Array>): Promise<void> {
  if (path === STANDARD_STREAM) {
    return pipeline(chunks, process.stdout, { end: false }).catch((thrown) => {
      throw cannotWrite(path, thrown);
    });
  }
  // Threads that write into one folder share a process id, so that cannot tell their files apart.
  const temporary = join(dirname(path), `.phasebrush-${randomUUID()}.tmp`);
  const onInterruption = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    // This listener is gone by now, so the signal ends the process as the shell expects.
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTIONS) process.once(signal, onInterruption);
  try {
    // Opened at once, so that the file cannot come into being after an interruption's clean-up.
    const fd = openSync(temporary, 'w');
    await pipeline(chunks, createWriteStream(temporary, { fd, flush: true }));
    await rename(temporary, path);
  } catch (thrown) {
    await rm(temporary, { force: true });
    throw cannotWrite(path, thrown);
  } finally {
    for (const signal of INTERRUPTIONS) process.off(signal, onInterruption);
  }
}

function cannotWrite(path: string, thrown: unknown): InputError {
  return new InputError(
    `Cannot write ${path === STANDARD_STREAM ? 'standard output' : path}. ${causeOf(thrown)}`,
  );
}
