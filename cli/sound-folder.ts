import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { InputError } from '../dsp/input-error.ts';
import { isHiddenPath, isSoundName } from '../experiments/listening/making/grid.ts';

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false; // Whoever opens the path says what is wrong with it.
  }
}

/** The paths within a folder, at any depth and with `/`, of all files that are not hidden. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => !isHiddenPath(path) && !isFolder(join(folder, path)))
    .sort();
}

/** Those of them that are named as sounds are. A folder with none is refused. */
export function soundsUnder(folder: string): string[] {
  const sounds = filesUnder(folder).filter(isSoundName);
  if (sounds.length > 0) return sounds;
  throw new InputError(`Cannot read ${folder}. It is a folder with no sound file in it.`);
}
