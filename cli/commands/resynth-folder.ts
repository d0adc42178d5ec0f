import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../dsp/input-error.ts';
import { arrayFormatAt } from '../input/array.ts';
import { Batch } from '../many-files.ts';
import { warn } from '../messages.ts';
import { destinationsIn, inputGuard, namesFolder } from '../output/folder.ts';
import type { Written } from '../output/write-result.ts';
import type { ProcessFlags } from '../process-file.ts';
import { ThreadPool } from '../threads/pool.ts';

/** A file with such a name is tried whatever it holds, so that a damaged one is reported. */
const ARRAY_NAME = /\.(npy|npz|mat|png)$/i;

async function arraysIn(folder: string): Promise<{ arrays: string[]; otherCount: number }> {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  const arrays: string[] = [];
  for (const path of names.sort().map((name) => join(folder, name))) {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) continue;
    const format = await arrayFormatAt(path);
    if (ARRAY_NAME.test(path) || (format && format !== 'torch')) arrays.push(path);
  }
  return { arrays, otherCount: names.length - arrays.length };
}

/** Inverts every array and picture in a folder, a file to a thread. One that fails stops no other. */
export async function resynthFolder(
  folder: string,
  flags: ProcessFlags,
  given: string[],
): Promise<void> {
  const { arrays, otherCount } = await arraysIn(folder);
  if (arrays.length === 0) {
    throw new InputError(
      `Cannot read ${folder}. It is a folder, with no .npy, .npz, .mat, .csv or .png array in it.`,
    );
  }
  if (!namesFolder(flags.output, arrays.length)) {
    throw new InputError(`${folder} is a folder, so give -o a folder too, with / at its end.`);
  }
  const checkSparesInputs = inputGuard(arrays);
  const batch = new Batch(flags);
  const pool = new ThreadPool(Math.min(flags.threads, arrays.length));
  const threads = Math.max(Math.floor(flags.threads / arrays.length), 1);
  const jobs = destinationsIn(flags.output, arrays, flags.format).map((destination) => {
    const output = destination.output.replace(/\.\w+$/, `.${flags.format ?? 'wav'}`);
    const run = async (): Promise<Written> => {
      checkSparesInputs(output);
      return pool.run('file', destination.input, { ...flags, output, threads }, given);
    };
    return { ...destination, output, outcome: run().catch(messageOf) };
  });

  const assumptions = new Set<string>();
  for (const { input, output, isNumbered, outcome } of jobs) {
    const written = await outcome;
    if (typeof written === 'string') {
      batch.noteFailure(input, written);
      continue;
    }
    if (isNumbered) warn(`${input}: An earlier file has its name, so it is written to ${output}.`);
    for (const warning of written.warnings) {
      if (!assumptions.has(warning)) warn(`${input}: ${warning}`);
      if (warning.startsWith('Assuming')) assumptions.add(warning);
    }
    batch.noteWritten(input, output, written);
  }
  await pool.close();

  if (batch.hasWritten && otherCount > 0)
    warn(
      `${folder}: ${otherCount} of its entries ${otherCount > 1 ? 'are no arrays, and were' : 'is no array, and was'} left alone.`,
    );
  batch.finish();
}
