import { mkdirSync, statSync, type BigIntStats } from 'node:fs';
import { basename, join, parse, sep } from 'node:path';
import { InputError } from '../../dsp/input-error.ts';
import { EXPORT_FORMATS } from '../../formats/audio/export-formats.ts';
import { causeOf } from '../file-errors.ts';
import { endingOf } from './formats.ts';

interface Destination {
  input: string;
  output: string;
  /** An earlier input has the same name, so this output has a number added to it. */
  isNumbered: boolean;
}

/** An input in any other format is written as WAV. */
const KEPT_ENDINGS = Object.values(EXPORT_FORMATS).flatMap(({ endings }) => endings);

/** Whether `-o` names a folder. Throws an `InputError` if several inputs would share one file. */
export function namesFolder(output: string, inputCount: number): boolean {
  const existing = statsAt(output);
  if (existing?.isDirectory() || output.endsWith('/') || output.endsWith(sep)) return true;
  const looksLikeFile = output === '-' || /^\.[a-z][a-z\d]*$/.test(endingOf(output));
  if (!existing && !looksLikeFile) return true;
  if (inputCount === 1) return false;
  throw new InputError(
    `${inputCount} files cannot all be written to ${output}. Give -o a folder, with / at its end.`,
  );
}

/** True if the folder was not there before. */
export function makeFolder(path: string): boolean {
  try {
    return mkdirSync(path, { recursive: true }) !== undefined;
  } catch (thrown) {
    throw new InputError(`Cannot make the folder ${path}. ${causeOf(thrown)}`);
  }
}

/** A path in `folder` for each input. They differ even on a disk that ignores case. */
export function destinationsIn(folder: string, inputs: string[], format?: string): Destination[] {
  const keyOf = (name: string): string => name.normalize().toLowerCase();
  const names = inputs.map((input) =>
    !format && KEPT_ENDINGS.includes(endingOf(input))
      ? basename(input)
      : `${parse(input).name}.${format ?? 'wav'}`,
  );
  const reserved = new Set(names.map(keyOf));
  const taken = new Set<string>();
  return names.map((wanted, index) => {
    const { name: stem, ext } = parse(wanted);
    let name = wanted;
    if (taken.has(keyOf(name))) {
      for (let number = 2; reserved.has(keyOf(name)); number++) name = `${stem}-${number}${ext}`;
    }
    reserved.add(keyOf(name));
    taken.add(keyOf(name));
    return { input: inputs[index], output: join(folder, name), isNumbered: name !== wanted };
  });
}

/** Makes a check that refuses an output which is one of `inputs`, under whatever name or link. */
export function inputGuard(inputs: string[]): (output: string) => void {
  const identityOf = (path: string): string | undefined => {
    const stats = statsAt(path);
    return stats && `${stats.dev}:${stats.ino}`;
  };
  const known = new Map(inputs.map((input) => [identityOf(input), input]));
  known.delete(undefined);
  return (output) => {
    const input = known.get(identityOf(output));
    if (input === undefined) return;
    throw new InputError(`The output would replace the input ${input}. Give -o another folder.`);
  };
}

function statsAt(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined; // Whoever opens the path says what is wrong with it.
  }
}
