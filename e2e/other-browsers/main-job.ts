/** The main job, for the browsers that Playwright drives only in patched builds of its own. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { createStaticServer } from '../../cli/static-server.ts';
import type { Sound } from '../../dsp/sound.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { recording, toneLevelDb, withTones } from '../fixtures/sounds.ts';

export interface Driver {
  visit(url: string): Promise<unknown>;
  /** The value of an expression in the page, awaited. */
  evaluate<T>(expression: string): Promise<T>;
  move(x: number, y: number): Promise<unknown>;
  setButton(isDown: boolean): Promise<unknown>;
  upload(selector: string, path: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const BUILD = process.env.PHASEBRUSH_TEST_BUILD ?? 'dist/app';
const WHISTLE = { hertz: 3000, levelDb: -20 };
const PARTIALS_HZ = [84, 162, 246, 390, 588, 792, 1182, 1506];

const guitar = recording('public/samples/guitar.wav');
const seconds = guitar.channels[0].length / guitar.sampleRate;

/** Runs in the page. It notes errors, taps the speakers, and catches downloads. */
const WATCH = `void (() => {
  window.errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  console.error = (...parts) => errors.push(parts.join(' '));
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (...targets) {
    if (targets[0] instanceof AudioDestinationNode) {
      connect.call(this, (window.speakers = new AnalyserNode(this.context)));
    }
    return connect.apply(this, targets);
  };
  HTMLAnchorElement.prototype.click = async function () {
    const reader = new FileReader();
    reader.onload = () => (window.saved = reader.result.split(',')[1]);
    reader.readAsDataURL(await (await fetch(this.href)).blob());
  };
})()`;

const IS_SETTLED = `document.querySelector('[aria-label="Reconstruction error"][aria-busy="false"]') !== null`;

const IS_SOUNDING = `((samples) => {
  window.speakers?.getFloatTimeDomainData(samples);
  return samples.some((sample) => Math.abs(sample) > 0.05);
})(new Float32Array(2048))`;

async function until<T>(driver: Driver, expression: string): Promise<T> {
  for (let tries = 0; tries < 300; tries++) {
    const value = await driver.evaluate<T>(expression);
    if (value) return value;
    await pause(200);
  }
  const shown = await driver.evaluate(
    `[window.errors, document.querySelector('[role=alert]')?.innerText]`,
  );
  throw new Error(`This never came true: ${expression}\n${JSON.stringify(shown)}`);
}

function boxOf(driver: Driver, selector: string, name = ''): Promise<Box> {
  return until<Box>(
    driver,
    `[...document.querySelectorAll('${selector}')]
      .find((one) => one.offsetWidth > 0 && new RegExp('${name}').test(one.ariaLabel ?? one.innerText.trim()))
      ?.getBoundingClientRect().toJSON()`,
  );
}

async function press(driver: Driver, name: string, selector = 'button'): Promise<void> {
  const { x, y, width, height } = await boxOf(driver, selector, name);
  await driver.move(x + width / 2, y + height / 2);
  await driver.setButton(true);
  await driver.setButton(false);
}

/** Finds the whistle by the cursor's readout, and strokes the middle half of it. */
async function eraseWhistle(driver: Driver): Promise<void> {
  await press(driver, '^Erase');
  const box = await boxOf(driver, '[aria-label="Spectrogram"]');
  const moveTo = (x: number, y: number) =>
    driver.move(box.x + x * box.width, box.y + y * box.height);
  let y = 0.5;
  for (let step = 0.25; step > 0.001; step /= 2) {
    await moveTo(0.5, y);
    await driver.evaluate(
      'new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))',
    );
    const readout = await driver.evaluate<string>(
      `document.querySelector('[aria-label="Cursor"]').innerText`,
    );
    y += Number(/([\d.]+)\sHz/.exec(readout)?.[1]) > WHISTLE.hertz ? step : -step;
  }
  await moveTo(0.25, y);
  await driver.setButton(true);
  for (const x of [0.35, 0.45, 0.55, 0.65, 0.75]) await moveTo(x, y);
  await driver.setButton(false);
  await until(driver, IS_SETTLED);
}

async function exportSound(driver: Driver): Promise<Sound> {
  await press(driver, '^Export$');
  await press(driver, '32-bit float', '[role="menuitem"]');
  return readWav(Buffer.from(await until<string>(driver, 'window.saved'), 'base64')).sound;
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

export async function runMainJob(name: string, driver: Driver): Promise<void> {
  const output = resolve(process.env.PHASEBRUSH_TEST_OUTPUT ?? 'test-results', name.toLowerCase());
  rmSync(output, { recursive: true, force: true });
  mkdirSync(output, { recursive: true });
  const path = join(output, 'whistle.wav');
  writeFileSync(path, Buffer.concat([...wavChunks(withTones(guitar, WHISTLE), '32f')]));
  const server = createStaticServer(BUILD).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const isOpen = `document.title.startsWith('whistle') && ${IS_SETTLED}`;
  const checkErrors = async () => assert.deepEqual(await driver.evaluate('errors'), []);

  try {
    await driver.visit(url);
    await driver.evaluate(WATCH);
    await until(driver, IS_SETTLED);
    await driver.upload('input[aria-label="Open audio"]', path);
    await until(driver, isOpen);
    await eraseWhistle(driver);
    await press(driver, '^Play$');
    await until(driver, IS_SOUNDING);
    measure(await exportSound(driver));
    await checkErrors();

    // What follows has only the service worker and the autosave to draw on.
    await until(driver, 'navigator.serviceWorker.controller !== null');
    server.close().closeAllConnections();
    await driver.visit(url);
    await driver.evaluate(WATCH);
    await until(driver, isOpen);
    for (const workspace of ['Edit', 'Compare', 'Live', 'Learn']) {
      await press(driver, workspace, '[role="tab"]');
      if (workspace === 'Live') {
        await press(driver, 'Loop current sound');
        await until(driver, IS_SOUNDING);
      }
      await pause(2000); // Pictures fill in as their workers finish.
      writeFileSync(join(output, `${workspace.toLowerCase()}.png`), await driver.screenshot());
      const alert = `document.querySelector('[role=alert]')?.innerText ?? ''`;
      assert.equal(await driver.evaluate(alert), '', `${workspace} shows no error.`);
    }
    await checkErrors();
    console.log(`Passed in ${name}. Screenshots are in ${output}.`);
  } catch (thrown) {
    writeFileSync(join(output, 'failure.png'), await driver.screenshot());
    throw thrown;
  } finally {
    server.close().closeAllConnections();
  }
}
