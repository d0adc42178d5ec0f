import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { unzipSync, zipSync } from 'fflate';
import { loudnessLufs } from '../dsp/metrics/loudness.ts';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import {
  button,
  hear,
  markupOfTest,
  savedTest,
  silenceHeard,
  tapBlindPlayer,
  versionHeard,
} from './fixtures/blind-test.ts';
import { listen } from './fixtures/speakers.ts';
import { noiseWav, RATE, writeConditions } from './fixtures/study-files.ts';
import { expect, test } from './fixtures/test.ts';

// The answers here are a script's, which measures the output. They say nothing about hearing.

const row = (page: Page, name: string) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
    .first();
const slider = (page: Page, letter: string) =>
  page.getByRole('slider', { name: `Rating of ${letter}` });
const wavFile = (name: string, buffer: Buffer) => ({ name, buffer, mimeType: 'audio/wav' });

async function addFolder(page: Page, method: string) {
  await page.goto('./#compare/blind');
  await page
    .getByLabel('Folder for the test')
    .setInputFiles(writeConditions(test.info().outputPath('spec')));
  await expect(row(page, 'two')).toContainText('Missing');
  await page.getByRole('radio', { name: method }).check();
}

/** Makes the test with no page but its instructions, and goes to its first trial. */
async function startBare(page: Page) {
  for (const name of ['Consent', 'Volume step', 'Training', 'Questionnaire']) {
    await page.getByRole('checkbox', { name }).uncheck();
  }
  await button(page, 'Make test').click();
  const [versions] = (await savedTest(page)).audio;
  await page.getByLabel('Your name').fill('Script');
  await page.keyboard.press('Enter');
  await button(page, 'Next').click();
  return versions;
}

test.beforeEach(({ page }) => tapBlindPlayer(page));

test('Start ABX goes straight to a trial, whose switches are raised cosines', async ({ page }) => {
  // On a tone at the Nyquist frequency, the size of each sample is the envelope.
  const samples = Float32Array.from({ length: RATE }, (_, at) => (at % 2 ? 0.25 : -0.25));
  const buffer = Buffer.concat([...wavChunks({ sampleRate: RATE, channels: [samples] }, '32f')]);
  await page.goto('./#compare/variants');
  await page.getByLabel('Open audio').setInputFiles(wavFile('tone.wav', buffer));
  await expect(page.getByRole('banner')).toContainText('tone');
  await button(page, 'Start ABX').click();
  await expect(page.getByText('Trial 1 of 16')).toBeVisible();

  await hear(page, 'X');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByText('Still to hear: A and B.')).toBeVisible();
  await expect(button(page, 'Next')).toBeDisabled();

  await hear(page, 'A');
  // Even a switch to the same sound fades out and in, so it tells nothing about X.
  await expect(async () => {
    const from = await page.evaluate(() => window.heard.samples.length);
    await page.keyboard.press('a');
    const heard = (await listen(page, 0.15, 'all')).channels[0].subarray(from).map(Math.abs);
    const dip = heard.indexOf(Math.min(...heard));
    for (const away of [-110, -83, -55, -28, 28, 55, 83, 110]) {
      const wanted = (1 - Math.cos((Math.PI * away) / (0.005 * RATE))) / 2;
      expect(Math.abs(heard[dip + away] / Math.max(...heard) - wanted)).toBeLessThan(0.03);
    }
  }).toPass();

  const peak = async () => Math.max(...(await listen(page, 0.05)).channels[0].map(Math.abs));
  const full = await peak();
  const volume = page.getByRole('region', { name: 'Listening test' }).getByLabel('Volume');
  await volume.fill('-20');
  await expect.poll(async () => (await peak()) / full).toBeCloseTo(0.1, 2);
  await volume.blur();
  await hear(page, 'B');
  await button(page, 'Next').click();
  await expect(page.getByText('Trial 2 of 16')).toBeVisible();
  await expect(volume).toHaveValue('-20');
});

test('ABX on outside files hides X, resumes after a reload, and gives the exact p-value', async ({
  page,
}) => {
  await addFolder(page, 'ABX');
  await page.getByLabel('Trials').fill('5');
  const versions = await startBare(page);
  const markups = new Set<string>();
  for (let trial = 1; trial <= 5; trial++) {
    await expect(page.getByText(`Trial ${trial} of 5`)).toBeVisible();
    if (trial > 1) await silenceHeard(page);
    await hear(page, 'X');
    const truth = await versionHeard(page, versions);
    if (trial < 5) markups.add((await markupOfTest(page)).replace(`Trial ${trial} `, ''));
    if (trial === 2) {
      await page.reload();
      await expect(page.getByText('Trial 2 of 5')).toBeVisible();
      await hear(page, 'X');
      expect(await versionHeard(page, versions)).toBe(truth);
    }
    for (const letter of 'AB') await hear(page, letter);
    await page.keyboard.press((truth === 0) === (trial !== 3) ? 'ArrowLeft' : 'ArrowRight');
    await page.keyboard.press('Enter');
  }
  // The page is the same whatever X and the score are.
  expect([...markups]).toEqual([expect.not.stringMatching(/codec|Reference/)]);
  await button(page, 'Go to Results').click();
  await expect(page.getByText(`4 of 5 right p = ${(6 / 32).toFixed(3)}`)).toBeVisible();
});

test('a MUSHRA study of outside files is zipped again and taken whole, over a reload', async ({
  page,
}) => {
  await addFolder(page, 'MUSHRA');
  await page.getByLabel('Title').fill('Week <b>3');
  await expect(page.getByLabel('Warnings')).toContainText(/missing for 1 item.*too few items/);
  await button(page, 'Make test').click();
  await expect(page.getByLabel('For the author')).toContainText(
    /delay by up to 10.0 ms \(now aligned\)/,
  );
  const { name, bytes, description, audio } = await savedTest(page);
  expect(name).toBe('Week _b_3.phasebrush-test');
  const labels = description.conditions.map(({ label }) => label);
  expect(labels).toEqual(['Reference', 'codec', '3.5 kHz anchor', '7 kHz anchor']);
  const [versions] = audio;
  for (const x of versions)
    expect(loudnessLufs({ sampleRate: RATE, channels: [x] })).toBeCloseTo(-23, 1);

  await button(page, 'Close test').click();
  await button(page, 'Delete test').click();
  await button(page, 'Delete').click();
  const open = (buffer: Buffer, fileName = name) =>
    page.getByLabel('Open audio').setInputFiles({ name: fileName, buffer, mimeType: '' });
  await open(bytes.subarray(0, 5000));
  await expect(page.getByText(/Could not open.*damaged: it is cut short/)).toBeVisible();
  const entries = Object.entries(unzipSync(bytes)).map(([path, data]) => [`Week/${path}`, data]);
  await open(Buffer.from(zipSync(Object.fromEntries(entries.reverse()))), 'Week.zip');
  await page.getByLabel('Your name').fill('<b>Script');
  await page.keyboard.press('Enter');
  await button(page, 'Next').click();
  await button(page, 'I agree').click();
  await page.getByRole('region', { name: 'Listening test' }).getByLabel('Volume').fill('-20');
  await button(page, 'Next').click();
  await button(page, 'Play version 1').click();
  expect(await versionHeard(page, versions, [], 0.1)).toBe(1);
  await button(page, 'Next').click();

  await expect(page.getByText('Practice 1 of 1')).toBeVisible();
  for (const letter of 'ABCD') {
    await hear(page, letter);
    await page.keyboard.press('Home');
  }
  await expect(page.getByText('Still to hear: Reference.')).toBeVisible();
  await hear(page, 'Reference');
  await expect(page.getByText(/rate at least one 100/)).toBeVisible();
  await expect(button(page, 'Next')).toBeDisabled();
  await page.keyboard.press('a');
  await page.keyboard.press('End');
  await button(page, 'Next').click();
  await expect(page.getByText('The test begins')).toBeVisible();
  await button(page, 'Next').click();

  await expect(page.getByText('Trial 1 of 1')).toBeVisible();
  expect(await markupOfTest(page)).not.toMatch(/codec|anchor|Volume/);
  const ratings = [100, 70, 20, 40];
  const heard: number[] = [];
  for (const letter of 'ABCD') {
    await expect(slider(page, letter)).toBeDisabled();
    await hear(page, letter);
    heard.push(await versionHeard(page, versions, heard, 0.1));
    await slider(page, letter).fill(String(ratings[heard[heard.length - 1]]));
  }
  await page.reload();
  await expect(slider(page, 'B')).toHaveValue(String(ratings[heard[1]]));
  await hear(page, 'Reference');
  expect(await versionHeard(page, versions, [], 0.1), 'at the volume that was set').toBe(0);
  await button(page, 'Next').click();
  await page.getByLabel('Headphones').check();
  await button(page, 'Finish').click();

  await button(page, 'Go to Results').click();
  for (const [at, label] of labels.entries()) {
    await expect(row(page, label).getByRole('cell').first()).toHaveText(ratings[at].toFixed(1));
  }
  await expect(row(page, '<b>Script')).toContainText(/Passed.*−20 dB/);
  await expect(page.getByRole('table', { name: 'Questionnaire' })).toContainText('Headphones');
});

test('an unforced preference test on outside files counts the vote for its condition', async ({
  page,
}) => {
  await addFolder(page, 'A/B preference');
  await page.getByLabel('Forced choice').uncheck();
  const versions = await startBare(page);
  await hear(page, 'A');
  const isCodec = (await versionHeard(page, versions)) === 1;
  await hear(page, 'B');
  await button(page, 'No preference').click();
  await button(page, `I prefer ${isCodec ? 'A' : 'B'}`).click();
  await button(page, 'Finish').click();
  await button(page, 'Go to Results').click();
  await expect(row(page, 'Reference and codec').getByRole('cell')).toContainText(['0', '1']);
});

test('BS.1116 on outside files gives a difference grade', async ({ page }) => {
  await addFolder(page, 'BS.1116');
  const versions = await startBare(page);
  const heard: number[] = [];
  for (const letter of 'BC') {
    await hear(page, letter);
    heard.push(await versionHeard(page, versions, heard));
    await slider(page, letter).fill(heard.at(-1) === 0 ? '5' : '3.7');
  }
  await hear(page, 'A');
  await button(page, 'Finish').click();
  await button(page, 'Go to Results').click();
  await expect(row(page, 'codec').getByRole('cell').first()).toHaveText('−1.30');
});

test('MOS on outside files waits for the end of each sound', async ({ page }) => {
  await addFolder(page, 'MOS');
  const versions = await startBare(page);
  for (const trial of [1, 2]) {
    await expect(page.getByText(`Trial ${trial} of 2`)).toBeVisible();
    await expect(button(page, 'Good')).toBeDisabled();
    await hear(page, 'A');
    let version = -1;
    await expect(async () => {
      const from = await page.evaluate(() => window.heard.samples.length);
      await page.keyboard.press('a');
      const heard = new Set((await listen(page, 0.2, 'all')).channels[0].subarray(from));
      version = versions.findIndex((samples) =>
        samples.subarray(500, 600).every((x) => heard.has(x)),
      );
      expect(version).not.toBe(-1);
    }).toPass();
    await button(page, ['Excellent', 'Poor'][version]).click();
    await button(page, trial === 1 ? 'Next' : 'Finish').click();
  }
  await button(page, 'Go to Results').click();
  await expect(row(page, 'Reference').getByRole('cell').first()).toHaveText('5.00');
  await expect(row(page, 'codec').getByRole('cell').first()).toHaveText('2.00');
});

test('a test says when an anchor is pointless, and when a reload would lose it', async ({
  page,
}) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
  });
  await page.goto('./#compare/blind');
  await page.getByRole('radio', { name: 'MUSHRA' }).check();
  await page
    .getByLabel('Sounds for the test')
    .setInputFiles(wavFile('narrow.wav', noiseWav(1, { sampleRate: 16000 })));
  await expect(row(page, 'narrow')).toBeVisible();
  await page
    .getByLabel('Files of a condition')
    .setInputFiles(wavFile('narrow_opus.wav', noiseWav(1, { sampleRate: 16000, added: 1 })));
  await expect(page.getByLabel('Name of opus')).toBeVisible();
  await page.getByRole('checkbox', { name: 'PGHI', exact: true }).check();
  await button(page, 'Make test').click();
  await expect(page.getByText(/too low for the 7 kHz anchor, which is left out/)).toBeVisible();
  await expect(page.getByText(/a reload or closing the test loses your answers/)).toBeVisible();
  const { conditions } = (await savedTest(page)).description;
  expect(conditions.map(({ label }) => label)).toEqual([
    'Reference',
    'opus',
    'PGHI',
    '3.5 kHz anchor',
  ]);
});

test('a sitting that the release left in the browser resumes, and merges with its results', async ({
  page,
}) => {
  const fixture = 'experiments/listening/fixtures/version-1-mushra';
  await page.goto('./#compare/blind');
  await page.getByLabel('Test file').setInputFiles(`${fixture}.phasebrush-test`);
  await button(page, 'Close test').click();
  const { test: description } = JSON.parse(readFileSync(`${fixture}.result.json`, 'utf8'));
  await page.evaluate(async (stored) => {
    const items = [100, 60, 20, 50].map((response, condition) => ({
      condition,
      heard: true,
      response,
    }));
    const trials = [0, 1].map((sound) => ({ sound, items }));
    const opening = indexedDB.open('phasebrush-listening-tests');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('tests', 'readwrite');
    const sitting = { id: 'old', listener: 'Script 2', trials, done: 1 };
    transaction.objectStore('tests').put({ description: stored, sitting, usedAt: 1 });
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, description);
  await page.reload();
  await button(page, 'Resume').click();
  await expect(slider(page, 'B')).toHaveValue('60');
  for (const label of ['Reference', 'A', 'B', 'C']) await hear(page, label);
  await button(page, 'Finish').click();
  await page.getByLabel('Open audio').setInputFiles(`${fixture}.result.json`);
  await expect(row(page, 'PGHI')).toContainText('70.0');
});
