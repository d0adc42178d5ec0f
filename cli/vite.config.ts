import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: {
      input: {
        phasebrush: 'cli/main.ts',
        thread: 'cli/threads/thread.ts',
        library: 'document/index.ts',
      },
      output: {
        // Less text to scan at every start. Names stay, for stack traces.
        minify: { mangle: false, compress: false },
        entryFileNames: '[name].js',
        chunkFileNames: 'chunk-[name].js',
      },
    },
  },
});
