import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { fixture } from '../formats/testing/format-fixtures.ts';
import { Editor } from './fixtures/editor.ts';
import { Host } from './fixtures/host.ts';
import { test as base, expect } from './fixtures/test.ts';
import { hideWebgl } from './fixtures/webgl.ts';

const ON_DEMAND = [
  /CompareWorkspace/,
  /LiveWorkspace/,
  /LearnWorkspace/,
  /decode/,
  /vorbis/,
  /restorer-list/,
  /rnnoise/,
];

const test = base.extend<{ host: Host }>({
  serviceWorkers: 'allow',
  host: async ({ context }, use, testInfo) => {
    const host = new Host(testInfo.outputPath('site'));
    await host.start();
    const strays: string[] = [];
    context.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(host.url) && !/^(blob|data):/.test(url)) strays.push(url);
    });
    await use(host);
    host.stop();
    expect(strays, 'requests outside the folder of the build').toEqual([]);
  },
});

const stored = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

function findsUpdate(page: Page): Promise<boolean> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    return Boolean(registration.installing ?? registration.waiting);
  });
}

async function visit(page: Page, workspace: string) {
  await page.getByRole('tab', { name: workspace, exact: true }).click();
  const panel = page.getByRole('tabpanel', { name: workspace, exact: true });
  await panel.locator('canvas, table, h1, h2').first().waitFor();
}

test('under a sub-path the first view is light, and after it everything works offline', async ({
  page,
  host,
}) => {
  const editor = new Editor(page);
  await page.goto(host.url);
  await editor.settled();
  await stored(page);

  const firstView = new Set(host.asked.slice(0, host.asked.indexOf('service-worker.js')));
  const scripts = [...firstView].filter((file) => file.endsWith('.js'));
  const kilobytes = scripts.reduce((sum, file) => sum + gzipSync(host.read(file)).length, 0) / 1000;
  console.log(`The first view loads ${kilobytes.toFixed(0)} kB of gzipped script.`);
  expect(scripts.join()).toMatch(/job-worker/);
  expect(kilobytes).toBeLessThan(300);
  for (const name of ON_DEMAND) {
    expect(scripts.join()).not.toMatch(name);
    expect(host.asked.join()).toMatch(name);
  }

  let bytes = 0;
  for (const folder of ['assets', 'samples']) {
    const files = readdirSync(join(host.folder, folder)).map((name) => `${folder}/${name}`);
    expect(host.asked).toEqual(expect.arrayContaining(files));
    for (const file of files) bytes += host.read(file).length;
  }
  expect(bytes / 1e6, 'megabytes that every visitor stores').toBeLessThan(14);

  const session = await page.context().newCDPSession(page);
  const { errors, data = '' } = await session.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  for (const { src } of JSON.parse(data).icons) expect(host.asked).toContain(src);

  host.stop();
  await page.reload();
  await editor.settled();
  await editor.button('Samples').click();
  await page.getByRole('menuitem', { name: /^Piano/ }).click();
  await expect(page).toHaveTitle(/^Piano/);
  await editor.chooseFile('voice.opus', fixture('opus.opus'));
  await expect(page).toHaveTitle(/^voice/);
  const noisy = await editor.exportSound();
  await editor.unfold('Repairs');
  await editor.button('Denoise voice').click();
  await editor.settled();
  expect(await editor.exportSound()).not.toEqual(noisy);
  for (const workspace of ['Compare', 'Live', 'Learn', 'Edit']) await visit(page, workspace);
  await expect(page.getByRole('alert')).toBeHidden();
});

test('an update waits to be asked, keeps an edit, and leaves an old tab working', async ({
  page,
  context,
  host,
}) => {
  const editor = new Editor(page);
  const entry = (tab: Page) => tab.locator('script[type="module"]').getAttribute('src');
  await page.goto(host.url);
  await stored(page);
  // A new Chromium puts off every check until a tab has come to rest in front, or else for three
  // minutes. So the first check is made before another tab can hide this one.
  expect(await findsUpdate(page)).toBe(false);
  const oldTab = await context.newPage();
  await hideWebgl(oldTab);
  await oldTab.goto(host.url);
  await page.bringToFront();

  await host.publishUpdate();
  await expect.poll(() => findsUpdate(page)).toBe(true);
  await editor.button('Update and reload').waitFor();
  expect(await entry(page)).toContain('assets/');

  // While this transaction lasts, the autosave cannot write.
  const storage = await page.evaluateHandle(async () => {
    const opening = indexedDB.open('phasebrush');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const store = opening.result.transaction('documents', 'readwrite').objectStore('documents');
    const state = { isBusy: true };
    const linger = () => state.isBusy && (store.count().onsuccess = linger);
    linger();
    return state;
  });
  await editor.drag([{ x: 0.5, y: 0.8 }]);
  // Requests during the handover keep the old service worker alive.
  const requests = await oldTab.evaluate(() => setInterval(() => void fetch('favicon.svg'), 7));
  await editor.button('Update and reload').click();
  await page.waitForTimeout(1500);
  await oldTab.evaluate((timer) => clearInterval(timer), requests);
  const isWaiting = async () => Boolean((await navigator.serviceWorker.ready).waiting);
  await expect.poll(() => page.evaluate(isWaiting)).toBe(false);
  await editor.settled();
  const reloaded = page.waitForEvent('load');
  await storage.evaluate((state) => void (state.isBusy = false));
  await reloaded;
  await editor.settled();
  expect(await entry(page)).toContain('next/');
  await expect(editor.button('Undo')).toBeEnabled();

  await oldTab.bringToFront();
  await visit(oldTab, 'Learn');
  expect(await entry(oldTab)).toContain('assets/');
  await oldTab.close();
  await page.reload();
  await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
});
