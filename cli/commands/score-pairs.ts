import { join } from 'node:path';
import { InputError } from '../../dsp/input-error.ts';
import {
  gridOf,
  REFERENCE,
  stemOf,
  type GivenFile,
} from '../../experiments/listening/making/grid.ts';
import { isFolder, soundsUnder } from '../sound-folder.ts';

export interface Pair {
  reference: string;
  file: string;
  /** The folder that was given, if the file comes from one. */
  folder?: string;
}

function filesOf(folder: string, condition: string): GivenFile<string>[] {
  return soundsUnder(folder).map((path) => ({
    condition,
    name: stemOf(path),
    source: join(folder, path),
  }));
}

/** What is scored against what. Folders are matched by name, as the conditions of a study are. */
export function pairsOf(
  reference: string,
  paths: string[],
): { pairs: Pair[]; unpaired: { file: string; reason: string }[] } {
  if (!isFolder(reference)) {
    const pairs = paths.flatMap((path): Pair[] =>
      isFolder(path)
        ? soundsUnder(path).map((own) => ({ reference, file: join(path, own), folder: path }))
        : [{ reference, file: path }],
    );
    return { pairs, unpaired: [] };
  }
  const references = filesOf(reference, REFERENCE);
  const pairs: Pair[] = [];
  const unpaired = [];
  for (const folder of paths) {
    if (!isFolder(folder)) {
      throw new InputError(
        `${folder} is no folder, as ${reference} is. Give files or folders alike.`,
      );
    }
    for (const { files } of gridOf([...references, ...filesOf(folder, 'scored')])) {
      const [own, file] = [files.get(REFERENCE)?.source, files.get('scored')?.source];
      if (own && file) pairs.push({ reference: own, file, folder });
      else if (own) unpaired.push({ file: own, reason: `${folder} has no file for ${own}.` });
      else if (file) unpaired.push({ file, reason: `${file} matches no reference by its name.` });
    }
  }
  return { pairs, unpaired };
}
