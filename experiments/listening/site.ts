import { strFromU8, strToU8 } from 'fflate';
import type { Introduction } from './step.ts';
import { TEST_EXTENSION } from './test-file-signature.ts';

/** The listener's page asks for this file first, to learn where the test is. */
export const SITE_INDEX = 'study.json';
export type SiteIndex = { testFile: string } | { served: Introduction };

const LISTENER_PAGE = 'listen.html';
const NOTICES = 'third-party-notices.txt';

/** The listener's page as index.html, with all that it loads. `read` gives a file of the build. */
export async function listenerPageFiles(
  read: (path: string) => Promise<Uint8Array>,
): Promise<Map<string, Uint8Array>> {
  const page = await read(LISTENER_PAGE);
  const files = new Map([
    ['index.html', page],
    [NOTICES, await read(NOTICES)],
  ]);
  for (const [, path] of strFromU8(page).matchAll(/(?:src|href)="\.\/([^"]+)"/g)) {
    const bytes = await read(path);
    files.set(path, bytes);
    if (!path.endsWith('.css')) continue;
    for (const [, name] of strFromU8(bytes).matchAll(/url\("?\.\/([^")]+)"?\)/g)) {
      const beside = path.replace(/[^/]+$/, name);
      files.set(beside, await read(beside));
    }
  }
  return files;
}

/** A study for any static host, whose listeners hand back a file. */
export async function staticSiteFiles(
  read: (path: string) => Promise<Uint8Array>,
  testPieces: Iterable<Uint8Array>,
): Promise<[path: string, pieces: Iterable<Uint8Array>][]> {
  const index = { testFile: `study${TEST_EXTENSION}` } satisfies SiteIndex;
  const page = [...(await listenerPageFiles(read))];
  return [
    ...page.map(([path, bytes]): [string, Uint8Array[]] => [path, [bytes]]),
    [SITE_INDEX, [strToU8(JSON.stringify(index))]],
    [index.testFile, testPieces],
  ];
}
