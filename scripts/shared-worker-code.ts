import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

const ADDRESS = /new URL\('([./\w]*\/job-worker\.ts)', import\.meta\.url\)/;

/**
 * Builds the job worker as one more entry of the page, so that the two share their chunks. Vite
 * would bundle it apart, with a second copy of the edits, the steps and the algorithms.
 */
export function sharedWorkerCode(): Plugin {
  return {
    name: 'shared-worker-code',
    apply: 'build',
    enforce: 'pre',
    config: () => ({
      build: {
        modulePreload: {
          // A script's preloads are links in the document, which a worker lacks.
          resolveDependencies: (_, chunks, { hostType }) => (hostType === 'html' ? chunks : []),
        },
      },
    }),
    transform: {
      filter: { code: ADDRESS },
      handler(code, importer) {
        const withEntry = code.replace(ADDRESS, (_, path: string) => {
          const entry = this.emitFile({ type: 'chunk', id: resolve(dirname(importer), path) });
          return `import.meta.ROLLUP_FILE_URL_${entry}`;
        });
        return { code: withEntry, map: null };
      },
    },
    // Vite tells `window` of a chunk that did not arrive, which in a worker would hide the cause.
    renderChunk: (code) =>
      code.includes('vite:preloadError')
        ? { code: code.replaceAll('window.dispatchEvent(', 'self.dispatchEvent('), map: null }
        : null,
  };
}
