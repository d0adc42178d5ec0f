import { defineConfig } from 'vitest/config';

/** These keep state in modules or replace globals, so each file gets a process of its own. */
const STATEFUL = [
  '{app,components,workers}/**/*.test.ts',
  'dsp/kernels/simd/simd.test.ts',
  'formats/audio/mutation.test.ts',
];

/** These run the built command, or whole experiments on recordings. `npm run check` leaves them out. */
const LONG = [
  '{bench,cli,docs}/**/*.test.ts',
  'experiments/lessons/**/*.test.ts',
  'app/pictures/resolution.test.ts',
];

function project(name: string, include: string[], others: string[], isolate = false): object {
  const exclude = ['**/node_modules/**', 'dist/**', 'e2e/**', ...others];
  return { test: { name, include, exclude, isolate, testTimeout: 60_000 } };
}

export default defineConfig({
  test: {
    // By default one core would be left idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      project('stateful', STATEFUL, LONG, true),
      project('unit', ['**/*.test.ts'], [...STATEFUL, ...LONG]),
      project('long', LONG, []),
    ],
  },
});
