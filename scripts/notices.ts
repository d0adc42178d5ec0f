import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** These reach the build as a font, as compiled code and as a file, and not as modules. */
const NOT_IMPORTED = ['@fontsource-variable/inter', 'assemblyscript', '@shiguredo/rnnoise-wasm'];

/** The texts for the libraries inside WebAssembly, and for packages that come without theirs. */
const LICENCES = 'licences';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter(
      (entry) => entry.isFile() && /^(licen[cs]e|copying|(third.party.)?notice)/i.test(entry.name),
    )
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  if (texts.length === 0) {
    const path = join(LICENCES, `${license}.txt`);
    if (!existsSync(path)) throw new Error(`${name} comes without its licence. Add ${path}.`);
    texts.push(
      `Copyright ${author?.name ?? author ?? `the authors of ${name}`}`,
      readFileSync(path, 'utf8').trim(),
    );
  }
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

function sharedTexts(): string[] {
  return readdirSync(LICENCES).map(
    (name) => `${LICENCES}/${name}\n\n${readFileSync(join(LICENCES, name), 'utf8')}`,
  );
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
        const source = [own, ...notices, ...sharedTexts()].join(`\n\n${'-'.repeat(80)}\n\n`);
        this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source });
      },
    },
  };
}
