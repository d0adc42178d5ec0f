import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: {
    ssr: 'cli/main.ts',
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: { output: { entryFileNames: 'phasebrush.js' } },
  },
});
