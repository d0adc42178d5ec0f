import { mkdirSync, readdirSync, rmdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../dsp/input-error.ts';
import { causeOf } from '../file-errors.ts';
import { isArrayFile } from '../input/array.ts';
import { sharedShape, SOME_FILES_FAILED } from '../many-files.ts';
import { inform, refuse, warn } from '../messages.ts';
import { destinationsIn, inputGuard, namesFolder } from '../output/folder.ts';
import type { Written } from '../output/write-result.ts';
import type { ProcessFlags } from '../process-file.ts';
import { ThreadPool } from '../threads/pool.ts';

/** A file with such a name is tried whatever it holds, so that a damaged one is reported. */
const ARRAY_NAME = /\.(npy|npz|mat|png)$/i;

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false; // Whoever opens the path says what is wrong with it.
  }
}

async function arraysIn(folder: string): Promise<{ arrays: string[]; otherCount: number }> {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  const arrays: string[] = [];
  for (const path of names.sort().map((name) => join(folder, name))) {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) continue;
    if (ARRAY_NAME.test(path) || (await isArrayFile(path))) arrays.push(path);
  }
  return { arrays, otherCount: names.length - arrays.length };
}

/** True if the folder was not there before. */
function makeFolder(path: string): boolean {
  try {
    return mkdirSync(path, { recursive: true }) !== undefined;
  } catch (thrown) {
    throw new InputError(`Cannot make the folder ${path}. ${causeOf(thrown)}`);
  }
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
      `Cannot read ${folder}. It is a folder, with no .npy, .npz, .mat or .png file in it.`,
    );
  }
  if (!namesFolder(flags.output, arrays.length)) {
    throw new InputError(`${folder} is a folder, so give -o a folder too, with / at its end.`);
  }
  const checkSparesInputs = inputGuard(arrays);
  const isNewFolder = makeFolder(flags.output);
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

  const files: (Written['report'] & { input: string; output: string })[] = [];
  const failures: { input: string; reason: string }[] = [];
  const assumptions = new Set<string>();
  for (const { input, output, isNumbered, outcome } of jobs) {
    const written = await outcome;
    if (typeof written === 'string') {
      refuse(written.includes(input) ? written : `${input}: ${written}`);
      failures.push({ input, reason: written });
      continue;
    }
    if (isNumbered) warn(`${input}: An earlier file has its name, so it is written to ${output}.`);
    for (const warning of written.warnings) {
      if (!assumptions.has(warning)) warn(`${input}: ${warning}`);
      if (warning.startsWith('Assuming')) assumptions.add(warning);
    }
    if (!flags.json) console.log(`${output}: ${written.summary}`);
    files.push({ input, output, ...written.report });
  }
  await pool.close();

  if (files.length === 0) {
    if (isNewFolder && readdirSync(flags.output).length === 0) rmdirSync(flags.output);
    return;
  }
  if (otherCount > 0)
    warn(
      `${folder}: ${otherCount} of its entries ${otherCount > 1 ? 'are no arrays, and were' : 'is no array, and was'} left alone.`,
    );
  if (failures.length > 0) {
    inform(`${files.length} of ${arrays.length} files were written.`);
    process.exitCode = SOME_FILES_FAILED;
  }
  const errorDb = arrays.length === 1 ? files[0].errorDb : null;
  if (flags.json) console.log(JSON.stringify({ errorDb, ...sharedShape(files), files, failures }));
}
