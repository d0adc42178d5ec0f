/** Retakes the manual's pictures from the built page: `npm run screenshot [-- NAME...]`. */
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { chromium, expect as quickExpect, type Page } from '@playwright/test';
import { createStaticServer } from '../cli/static-server.ts';
import { Editor } from '../e2e/fixtures/editor.ts';
import { launchOptions } from './chromium.ts';

const PATIENCE_MS = 120_000;
const expect = quickExpect.configure({ timeout: PATIENCE_MS });

async function openSample(editor: Editor, name: string): Promise<void> {
  await editor.chooseFile(`${name}.wav`, await readFile(`public/samples/${name}.wav`));
  await expect(editor.mode('Repair')).toBeChecked();
  await editor.settled();
}

/** Each starts from a first visit, and leaves the page as its picture should show it. */
const SCENES: Record<string, (editor: Editor, page: Page) => Promise<void>> = {
  async lab(editor, page) {
    await page.keyboard.press('d');
    await editor.drag([
      { x: 0.5, y: 0.32 },
      { x: 0.62, y: 0.14 },
      { x: 0.74, y: 0.32 },
      { x: 0.9, y: 0.12 },
    ]);
    await page.keyboard.press('e');
    await editor.drag([
      { x: 0.1, y: 0.55 },
      { x: 0.25, y: 0.7 },
      { x: 0.4, y: 0.65 },
    ]);
    await editor.settled();
  },

  async editing(editor, page) {
    await openSample(editor, 'guitar');
    await page.keyboard.press('y');
    await editor.drag([
      { x: 0.52, y: 0.06 },
      { x: 0.95, y: 0.26 },
    ]);
    await page.getByRole('dialog').getByLabel('Text', { exact: true }).fill('Phasebrush');
    await editor.button('Write').click();
    await editor.settled();
    await page.keyboard.press('r');
    await editor.drag([
      { x: 0.12, y: 0.45 },
      { x: 0.36, y: 0.7 },
    ]);
    await page.keyboard.press('k');
    await editor.unfold('Layers');
    await page.getByRole('button', { name: '+ Selection' }).click();
    await editor.settled();
  },

  async seeing(editor, page) {
    await openSample(editor, 'guitar');
    await editor.drag([
      { x: 0.2, y: 0.8 },
      { x: 0.45, y: 0.8 },
    ]);
    await editor.settled();
    await page.keyboard.press('Shift+W');
    await page.keyboard.press('Shift+P');
    await editor.hover({ x: 0.3, y: 0.5 });
  },

  async repairing(editor, page) {
    await openSample(editor, 'damaged-speech');
    await page.keyboard.press('Shift+F');
    await page.getByRole('listbox', { name: 'Findings' }).getByRole('option').first().waitFor();
  },

  async comparing(_, page) {
    await page.getByRole('tab', { name: 'Compare' }).click();
    await page.getByRole('list', { name: 'Variants' }).getByRole('listitem').first().waitFor();
  },

  async learning(_, page) {
    await page.goto(`${page.url().split('#')[0]}#learn/gradients`);
    await page.getByRole('figure').first().waitFor();
  },
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in SCENES));
if (unknown) throw new Error(`There is no picture ${unknown}, only ${Object.keys(SCENES).join()}.`);

const server = createStaticServer('dist/app').listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await chromium.launch(launchOptions());
try {
  for (const name of asked.length > 0 ? asked : Object.keys(SCENES)) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      serviceWorkers: 'block',
    });
    page.setDefaultTimeout(PATIENCE_MS);
    const editor = new Editor(page);
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await editor.errorStatus
      .getByText(/\d\.\d/)
      .first()
      .waitFor();
    await SCENES[name](editor, page);
    // Work is announced a moment after the last action, and is drawn a moment after it ends.
    await page.waitForTimeout(1000);
    await expect(page.locator('[aria-busy=true]:visible')).toHaveCount(0);
    await page.waitForTimeout(1000);
    await page.screenshot({ path: `docs/pictures/${name}.png` });
    await page.close();
  }
} finally {
  await browser.close();
  server.close();
}
