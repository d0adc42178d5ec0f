import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where the first of these programs that is on PATH lies. */
export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return paths.find((path) => existsSync(path));
}
