import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { transformWithOxc, type Plugin } from 'vite';

const SOURCE = 'workers/service-worker.ts';
const OUTPUT = 'service-worker.js';

/** Writes the service worker of the build in `folder`. It differs whenever any file does. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name !== OUTPUT && statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
    .sort();
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(folder, file)));
  const build = { version: hash.digest('hex').slice(0, 16), files };

  const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE, {
    sourceType: 'script',
  });
  writeFileSync(join(folder, OUTPUT), `const BUILD = ${JSON.stringify(build)};\n${code}`);
}

export function offline(): Plugin {
  return {
    name: 'offline',
    async writeBundle({ dir }) {
      if (dir) await writeServiceWorker(dir);
    },
  };
}
