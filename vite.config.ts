import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { thirdPartyNotices } from './scripts/notices.ts';
import { offline } from './scripts/offline.ts';
import { restorersOnDemand } from './scripts/restorers-on-demand.ts';
import { sharedNetwork } from './scripts/shared-network.ts';
import { sharedWorkerCode } from './scripts/shared-worker-code.ts';

const notices = thirdPartyNotices();
const network = sharedNetwork();

export default defineConfig({
  // Relative addresses let the page live under any path of a static host.
  base: './',
  plugins: [
    react(),
    notices.forPage,
    network.forPage,
    sharedWorkerCode(),
    restorersOnDemand(),
    offline(),
  ],
  worker: { format: 'es', plugins: () => [...notices.forWorkers(), ...network.forWorkers()] },
  build: {
    outDir: 'dist/app',
    // The largest chunks load on demand, and e2e/hosting.spec.ts weighs the first view.
    chunkSizeWarningLimit: 1000,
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
