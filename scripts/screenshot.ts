/** Retakes the README's picture from the built page: `npm run screenshot [-- BUILD_FOLDER]`. */
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { chromium, expect } from '@playwright/test';
import { createStaticServer } from '../cli/static-server.ts';
import { Editor, type Spot } from '../e2e/fixtures/editor.ts';
import { launchOptions } from './chromium.ts';

const ZIGZAG: Spot[] = [
  { x: 0.5, y: 0.32 },
  { x: 0.62, y: 0.14 },
  { x: 0.74, y: 0.32 },
  { x: 0.9, y: 0.12 },
];

const server = createStaticServer(process.argv[2] ?? 'dist/app').listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
  });
  const editor = new Editor(page);
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await editor.errorStatus
    .getByText(/\d\.\d/)
    .first()
    .waitFor();

  await editor.button('Draw').click();
  await editor.drag(ZIGZAG);
  await editor.button('Erase').click();
  await editor.drag([
    { x: 0.1, y: 0.55 },
    { x: 0.25, y: 0.7 },
    { x: 0.4, y: 0.65 },
  ]);
  await editor.settled();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 60_000 });
  await page.screenshot({ path: 'docs/screenshot.png' });
} finally {
  await browser.close();
  server.close();
}
