import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const PACKAGE = '@shiguredo/rnnoise-wasm';

/**
 * Plugins that make the page and every worker import one file for RNNoise. Workers are bundled
 * apart, and a second copy of its 4.8 MB of weights would be stored offline by every visitor.
 */
export function sharedNetwork(): { forPage: Plugin; forWorkers(): Plugin[] } {
  const source = readFileSync(fileURLToPath(import.meta.resolve(PACKAGE)));
  const name = `rnnoise-${createHash('sha256').update(source).digest('hex').slice(0, 8)}.js`;
  const importer = (): Plugin => ({
    name: 'shared-network',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`^${PACKAGE}$`) },
      handler: () => ({ id: `./${name}`, external: true }),
    },
  });
  return {
    forWorkers: () => [importer()],
    forPage: {
      ...importer(),
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: `assets/${name}`, source });
      },
    },
  };
}
