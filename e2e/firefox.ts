/** The main job in Firefox, which Playwright drives only in a patched build of its own. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { launch, type Page } from 'puppeteer-core';
import { createStaticServer } from '../cli/static-server.ts';
import { readWav } from '../formats/audio/wav-reader.ts';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import type { Sound } from '../dsp/sound.ts';
import { findOnPath } from '../scripts/find-on-path.ts';
import { recording, toneLevelDb, withTones } from './fixtures/sounds.ts';

const BUILD = process.env.PHASEBRUSH_TEST_BUILD ?? 'dist/app';
const OUTPUT = resolve(process.env.PHASEBRUSH_TEST_OUTPUT ?? 'test-results', 'firefox');
const DOWNLOADS = join(OUTPUT, 'downloads');
const WHISTLE = { hertz: 3000, levelDb: -20 };
const PARTIALS_HZ = [84, 162, 246, 390, 588, 792, 1182, 1506];

const guitar = recording('public/samples/guitar.wav');
const seconds = guitar.channels[0].length / guitar.sampleRate;

async function press(page: Page, name: string, role = 'button'): Promise<void> {
  await page.locator(`::-p-aria([name="${name}"][role="${role}"])`).click();
}

async function settled(page: Page): Promise<void> {
  await page.waitForSelector('[aria-label="Reconstruction error"][aria-busy="false"]');
}

async function openWhistle(page: Page): Promise<void> {
  const path = join(OUTPUT, 'whistle.wav');
  writeFileSync(path, Buffer.concat([...wavChunks(withTones(guitar, WHISTLE), '32f')]));
  const input = await page.waitForSelector('input[aria-label="Open audio"]');
  await input?.uploadFile(path);
  await page.waitForFunction(() => document.title.startsWith('whistle'));
  await settled(page);
}

/** Finds the whistle by the cursor's readout, and strokes the middle half of it. */
async function eraseWhistle(page: Page): Promise<void> {
  await press(page, 'Erase');
  const box = await (await page.$('[aria-label="Spectrogram"]'))?.boundingBox();
  assert(box, 'The spectrogram is on the screen.');
  const moveTo = (x: number, y: number, steps = 1) =>
    page.mouse.move(box.x + x * box.width, box.y + y * box.height, { steps });
  let y = 0.5;
  for (let step = 0.25; step > 0.001; step /= 2) {
    await moveTo(0.5, y);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const readout = await page.$eval(
      '[aria-label="Cursor"]',
      (at) => (at as HTMLElement).innerText,
    );
    y += Number(/([\d.]+)\sHz/.exec(readout)?.[1]) > WHISTLE.hertz ? step : -step;
  }
  await moveTo(0.25, y);
  await page.mouse.down();
  await moveTo(0.75, y, 6);
  await page.mouse.up();
  await settled(page);
}

/** Plays until sound reaches the speakers. */
async function play(page: Page, button: string): Promise<void> {
  await press(page, button);
  await page.waitForFunction(() => {
    const samples = new Float32Array(2048);
    (window as { speakers?: AnalyserNode }).speakers?.getFloatTimeDomainData(samples);
    return samples.some((sample) => Math.abs(sample) > 0.05);
  });
}

/** Runs in the page: whatever connects to a destination also connects to an analyser. */
function tapSpeakers(): void {
  AudioNode.prototype.connect = new Proxy(AudioNode.prototype.connect, {
    apply(connect, node: AudioNode, targets) {
      if (targets[0] instanceof AudioDestinationNode) {
        const speakers = new AnalyserNode(node.context);
        Object.assign(window, { speakers });
        node.connect(speakers);
      }
      return Reflect.apply(connect, node, targets);
    },
  });
}

async function exportSound(page: Page): Promise<Sound> {
  await press(page, 'Export');
  await page.locator('[role="menuitem"]::-p-text(32-bit float)').click();
  for (let tries = 0; tries < 300; tries++) {
    await pause(200);
    const [name, ...others] = readdirSync(DOWNLOADS);
    if (!name?.endsWith('.wav') || others.length > 0) continue;
    const bytes = readFileSync(join(DOWNLOADS, name));
    if (bytes.length > 0) return readWav(bytes).sound;
  }
  throw new Error('No export arrived.');
}

function measure(result: Sound): void {
  const levelDb = (sound: Sound, hertz: number, from = 0.3, to = 0.7) =>
    toneLevelDb(sound, hertz, from * seconds, to * seconds);
  const dropDb = WHISTLE.levelDb - levelDb(result, WHISTLE.hertz);
  const changeDb = Math.max(
    Math.abs(levelDb(result, WHISTLE.hertz, 0.02, 0.18) - WHISTLE.levelDb),
    ...PARTIALS_HZ.map((hertz) => Math.abs(levelDb(result, hertz) - levelDb(guitar, hertz))),
  );
  console.log(
    `The whistle fell ${dropDb.toFixed(1)} dB; the rest moved ${changeDb.toFixed(2)} dB.`,
  );
  assert.equal(result.channels[0].length, guitar.channels[0].length);
  assert(dropDb > 50, 'The whistle is gone under the stroke.');
  assert(changeDb < 1, 'The rest keeps its level.');
}

async function photographWorkspaces(page: Page): Promise<void> {
  for (const name of ['Edit', 'Compare', 'Live', 'Learn']) {
    await press(page, name, 'tab');
    if (name === 'Live') await play(page, 'Loop current sound');
    await pause(2000); // Pictures fill in as their workers finish.
    await page.screenshot({ path: join(OUTPUT, `${name.toLowerCase()}.png`) });
  }
}

const executablePath = process.env.PHASEBRUSH_FIREFOX ?? findOnPath(['firefox', 'firefox-esr']);
assert(executablePath, 'Firefox is not on PATH. Install it, or set PHASEBRUSH_FIREFOX.');
rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(DOWNLOADS, { recursive: true });

const server = createStaticServer(BUILD).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await launch({
  browser: 'firefox',
  executablePath,
  headless: !process.env.DISPLAY, // Headless, Firefox on Linux has no WebGL.
  defaultViewport: { width: 1280, height: 720 },
  extraPrefsFirefox: {
    'browser.download.folderList': 2,
    'browser.download.dir': DOWNLOADS,
    'browser.download.alwaysOpenPanel': false,
  },
});
try {
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => void (message.type() === 'error' && errors.push(message.text())));
  await page.evaluateOnNewDocument(tapSpeakers);
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await settled(page);
  await openWhistle(page);
  await eraseWhistle(page);
  await play(page, 'Play');
  measure(await exportSound(page));

  // What follows has only the service worker and the autosave to draw on.
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  server.close().closeAllConnections();
  await page.reload();
  await page.waitForFunction(() => document.title.startsWith('whistle'));
  await settled(page);
  await photographWorkspaces(page);
  assert.deepEqual(errors, [], 'The console shows no error.');
  console.log(`Passed in ${await browser.version()}. Screenshots are in ${OUTPUT}.`);
} finally {
  await browser.close();
  server.close();
}
