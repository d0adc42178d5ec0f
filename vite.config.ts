import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { thirdPartyNotices } from './scripts/notices.ts';
import { offline } from './scripts/offline.ts';

const notices = thirdPartyNotices();

export default defineConfig({
  // Relative addresses let the page live under any path of a static host.
  base: './',
  plugins: [react(), notices.forPage, offline()],
  worker: { format: 'es', plugins: notices.forWorkers },
  build: {
    outDir: 'dist/app',
    // The limit counts bytes before compression, which shrinks them to a third.
    chunkSizeWarningLimit: 800,
    // The second is all that the listeners of a study get.
    rolldownOptions: { input: ['index.html', 'listen.html'] },
  },
});
