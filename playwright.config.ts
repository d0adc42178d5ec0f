import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.ts';

// With its own three values, a run does not disturb another in the same checkout.
const port = process.env.PHASEBRUSH_TEST_PORT ?? '4817';
const outputDir = process.env.PHASEBRUSH_TEST_OUTPUT ?? 'test-results/browser';
const build = process.env.PHASEBRUSH_TEST_BUILD ?? 'dist/app';

const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'e2e',
  outputDir,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // The page's own workers and software rendering keep two cores busy.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    // It would copy the whole build in every test, and hide requests from `page.route`.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: launchOptions(),
  },
  webServer: {
    command: `node --import tsx scripts/serve-build.ts "${build}" ${port}`,
    url: baseURL,
  },
});
