import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../dsp/input-error.ts';
import { readTest } from '../../experiments/listening/test-file.ts';
import type { ListeningTest } from '../../experiments/listening/test-record.ts';
import { decodeUnicodeFile } from '../../formats/text.ts';
import { makeFolder } from '../output/folder.ts';
import { writeAtomically } from '../output/write-file.ts';
import { withFile } from '../read-file.ts';

const MOST_TEXT_BYTES = 2 ** 24;

export function readTestFile(path: string): Promise<ListeningTest> {
  return withFile(path, (file) => readTest(file));
}

/** Text in UTF-8, or in the UTF-16 of some editors, which `use` may refuse in the file's name. */
export function withText<T>(path: string, use: (text: string) => T): Promise<T> {
  return withFile(path, (file) => {
    if (file.size > MOST_TEXT_BYTES) throw new InputError('It is too large. Check the path.');
    return use(decodeUnicodeFile(file.read(0, file.size)));
  });
}

/** A file of the built page. The command is built to dist/node, and the page to dist/app. */
export async function readBuilt(name: string): Promise<Uint8Array> {
  const path = join(fileURLToPath(import.meta.url), '../../app', name);
  if (!existsSync(path)) throw new InputError('The page is not built. Run npm run build first.');
  return readFile(path);
}

export async function writeFolder(
  folder: string,
  files: [path: string, pieces: Iterable<Uint8Array>][],
): Promise<void> {
  for (const [name, pieces] of files) {
    const path = join(folder, name);
    makeFolder(dirname(path));
    await writeAtomically(path, pieces);
  }
}
