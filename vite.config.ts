import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { thirdPartyNotices } from './scripts/notices.ts';
import { offline } from './scripts/offline.ts';
import { restorersOnDemand } from './scripts/restorers-on-demand.ts';
import { sharedWorkerCode } from './scripts/shared-worker-code.ts';

const notices = thirdPartyNotices();

export default defineConfig({
  // Relative addresses let the page live under any path of a static host.
  base: './',
  plugins: [react(), notices.forPage, sharedWorkerCode(), restorersOnDemand(), offline()],
  worker: { format: 'es', plugins: notices.forWorkers },
  build: {
    outDir: 'dist/app',
    // RNNoise's weights are 4.8 MB in one chunk, on demand. e2e/hosting.spec.ts weighs the first view.
    chunkSizeWarningLimit: 5000,
    rolldownOptions: {
      // The second is all that the listeners of a study get.
      input: ['index.html', 'listen.html'],
      onLog(level, log, print) {
        // The Opus encoder imports this only where it finds itself in Node.
        if (!/"node:module" has been externalized.*libopus-wasm/.test(log.message))
          print(level, log);
      },
    },
  },
});
