import type { Plugin } from 'vite';

/**
 * Lets the page and its job worker fetch the restoring edits' code when one is first used. The other
 * workers are bundled apart, without this plugin, and have that code from the start.
 */
export function restorersOnDemand(): Plugin {
  return {
    name: 'restorers-on-demand',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\/restorers\.ts$/ },
      handler(path, importer) {
        return this.resolve(path.replace(/\.ts$/, '-on-demand.ts'), importer);
      },
    },
  };
}
