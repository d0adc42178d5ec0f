import type { Page } from '@playwright/test';
import { Host } from './fixtures/host.ts';
import { reading, settled, stageOf } from './fixtures/lesson-page.ts';
import { expect, test } from './fixtures/test.ts';

const editorOf = (page: Page) => page.getByRole('textbox', { name: 'Your algorithm' });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const printed = (page: Page) => page.getByRole('log', { name: 'Printed' });
const sandboxWorkers = (page: Page) =>
  page.workers().filter((one) => one.url().startsWith('blob:'));

async function run(page: Page, code: string): Promise<void> {
  await editorOf(page).fill(code);
  await button(page, 'Run').click();
}

test('the starter code runs beside PGHI, and appears in Compare', async ({ page }) => {
  await page.goto('./#learn/own-algorithm');
  await button(page, 'Run').click();
  const ownDb = await reading(page, 'Your error');
  expect(ownDb).toBeLessThan(-12);
  expect(await reading(page, 'Error of PGHI')).toBeLessThan(ownDb);
  await expect(page.getByRole('figure', { name: 'Your phase error' })).toBeVisible();
  await expect(button(page, 'Yours')).toBeEnabled();

  await run(page, 'const retrieve = (s) => istft(polar(s, s.map(() => 0)));');
  await expect(page.getByLabel('State of the run')).toContainText(' 0 calls');
  await page.getByRole('tab', { name: 'Compare' }).click();
  await expect(page.getByRole('listitem', { name: 'Your algorithm' })).toContainText(/−\d\.\d dB/, {
    timeout: 90_000,
  });
});

test('errors show their line, and an endless loop is stopped', async ({ page }) => {
  await page.goto('./#learn/own-algorithm');
  const alert = stageOf(page).getByRole('alert');
  const faults = {
    'function retrieve(s) {\n\n  throw new Error("<b>Mine</b>");\n}': /^Line 3: Error: <b>Mine/,
    'function retrieve(s) {\n  let = = 1;\n}': /^Line 2: SyntaxError/,
    'function retrieve(s) {\n\n\n  return istft(s);\n}': /^Line 4: TypeError: istft takes/,
    'function other() {}': /Define a function retrieve/,
    'function retrieve() {}': /must be an array of 48000 numbers/,
    'const retrieve = () => new Float32Array(length).fill(0 / 0);': /Sample 0 of the result is NaN/,
    'for (;;) postMessage({ kind: "log" });': /too many messages/,
  };
  for (const [code, message] of Object.entries(faults)) {
    await run(page, code);
    await expect(alert).toHaveText(message);
  }

  await run(page, 'function retrieve() {\n  console.log("in the loop");\n  for (;;);\n}');
  await expect(printed(page)).toHaveText('in the loop');
  expect(sandboxWorkers(page)).toHaveLength(1);
  await button(page, 'Stop').click();
  await expect(page.getByLabel('State of the run')).toHaveText('Stopped.');
  await expect.poll(() => sandboxWorkers(page).length).toBe(0);
  await run(page, 'const retrieve = () => new Float32Array(length);');
  expect(await reading(page, 'Your error')).toBe(0);
});

test('code from a link or a file waits to be run, and leaves one’s own alone', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('./#learn/own-algorithm');
  await editorOf(page).fill('console.log("shared");');
  await button(page, 'Copy link with code').click();
  await expect(page.getByText('The link is copied.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await editorOf(page).fill('// mine');

  await page.goto('about:blank');
  let frames = 0;
  page.on('frameattached', () => frames++);
  await page.goto(link);
  await expect(editorOf(page)).toHaveText('console.log("shared");');
  await expect(page.getByRole('note')).toContainText('from a link');
  await settled(page);
  const file = { name: 'a.js', mimeType: 'text/javascript', buffer: Buffer.from('console.log(7)') };
  await page.getByLabel('Code file').setInputFiles(file);
  await expect(editorOf(page)).toHaveText('console.log(7)');
  expect(frames).toBe(0);
  await button(page, 'Run').click();
  await expect(printed(page)).toHaveText('7');
  expect(frames).toBe(1);
  await button(page, 'Back to mine').click();
  await expect(editorOf(page)).toHaveText('// mine');
});

/** Tries each way out, towards the test's own server and the page's own storage. */
const probe = (url: string) => `
const url = ${JSON.stringify(`${url}index.html?probe`)};
const settle = (target, good) => new Promise((resolve, reject) => {
  target[good] = resolve;
  target.onerror = reject;
});
const ways = {
  fetch: () => fetch(url, { mode: 'no-cors' }),
  xhr: () => { const x = new XMLHttpRequest(); x.open('GET', url, false); x.send(); },
  importScripts: () => importScripts(url),
  import: () => import(url),
  socket: () => settle(new WebSocket(url.replace('http', 'ws')), 'onopen'),
  events: () => settle(new EventSource(url), 'onopen'),
  font: () => new FontFace('f', 'url(' + url + ')').load(),
  worker: () => settle(new Worker(url), 'onmessage'),
  nested: () => settle(new Worker(URL.createObjectURL(new Blob(
    ['importScripts("' + url + '"); postMessage(1)']))), 'onmessage'),
  indexedDB: () => settle(indexedDB.open('probe'), 'onsuccess'),
  caches: () => caches.keys(),
  files: () => navigator.storage.getDirectory(),
  localStorage: () => localStorage.length,
  page: () => parent.document.title,
};
async function retrieve() {
  const open = [];
  for (const [name, way] of Object.entries(ways)) {
    try { await way(); open.push(name); } catch {}
  }
  console.log('origin', origin, 'open', open);
  return new Float32Array(length);
}`;

test('under a sub-path, the sandbox reaches neither the server nor the page’s storage', async ({
  page,
  consoleErrors,
}, testInfo) => {
  const host = new Host(testInfo.outputPath('site'));
  await host.start();
  try {
    await page.goto(`${host.url}#learn/own-algorithm`);
    await run(page, probe(host.url));
    await expect(printed(page)).toHaveText('origin null open []');
    expect(await reading(page, 'Your error')).toBe(0);
    const probes = () => host.asked.filter((file) => file.includes('?probe'));
    expect(probes()).toEqual([]);

    // In a plain worker the same code gets through, so the probe can fail.
    const outside = await page.evaluate((code) => {
      const script = `var length = 0; console.log = (...all) => postMessage(all[3]);${code};retrieve()`;
      const worker = new Worker(URL.createObjectURL(new Blob([script])));
      return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    }, probe(host.url));
    expect(outside).toEqual(expect.arrayContaining(['fetch', 'xhr', 'indexedDB', 'caches']));
    expect(probes()).not.toEqual([]);
    consoleErrors.length = 0; // The browser reports each refusal.
  } finally {
    host.stop();
  }
});
