import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** These reach the build as a font and as compiled code, and not as modules. */
const NOT_IMPORTED = ['@fontsource-variable/inter', 'assemblyscript'];

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  const byline = author ? `By ${author.name ?? author}.` : '';
  return [`${name} ${version} (${license})`, ...(texts.length > 0 ? texts : [byline])].join('\n\n');
}

/** Plugins that list the licence of every package in the page and its workers, in one file. */
export function thirdPartyNotices(): { forPage: Plugin; forWorkers(): Plugin[] } {
  const folders = new Set(NOT_IMPORTED.map((name) => join('node_modules', name)));
  const collect: Plugin['renderChunk'] = (_, { moduleIds }) => {
    for (const id of moduleIds) {
      const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
      if (folder && !folder.startsWith('\0')) folders.add(folder);
    }
  };
  return {
    forWorkers: () => [{ name: 'notices-of-workers', renderChunk: collect }],
    forPage: {
      name: 'notices',
      renderChunk: collect,
      generateBundle() {
        const own = readFileSync('NOTICES.md', 'utf8');
        const notices = [...new Set([...folders].map(noticeOf))].sort();
        const source = [own, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`);
        this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source });
      },
    },
  };
}
