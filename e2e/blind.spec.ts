import type { Page } from '@playwright/test';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import { loudnessLufs } from '../dsp/metrics/loudness.ts';
import { uniform } from '../dsp/random.ts';
import { markupOfTest, savedTest, silenceHeard, versionHeard } from './fixtures/blind-test.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

// The answers here are a script's, which measures the output. They say nothing about hearing.

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

function noiseFile(name: string, seed: number, sampleRate = 22050) {
  const samples = Float32Array.from({ length: sampleRate }, (_, i) => uniform(seed, i) - 0.5);
  const buffer = Buffer.concat([...wavChunks({ sampleRate, channels: [samples] }, '32f')]);
  return { name, buffer, mimeType: 'audio/wav' };
}

async function prepare(page: Page, ...files: ReturnType<typeof noiseFile>[]) {
  await page.goto('./#compare/blind');
  await page.getByLabel(/The open sound/).uncheck();
  await page.getByLabel('Sounds for the test').setInputFiles(files);
  await expect(page.getByRole('button', { name: /^Remove/ })).toHaveCount(files.length);
}

async function chooseMushraOfPghi(page: Page) {
  await page.getByRole('radio', { name: 'MUSHRA' }).check();
  const others = page.getByRole('checkbox', { name: /^(?!PGHI|The open)/ });
  for (const other of await others.all()) await other.uncheck();
}

test.beforeEach(({ page }) => tapSpeakers(page));

test('an ABX test hides X, resumes after a reload, and gives the exact p-value', async ({
  page,
}) => {
  await page.goto('./#compare/variants');
  await page.getByLabel('Open audio').setInputFiles(noiseFile('hiss.wav', 1));
  await expect(page.getByRole('banner')).toContainText('hiss');
  await button(page, 'Start ABX').click();
  await expect(page.getByText('Trial 1 of 16')).toBeVisible();
  const [versions] = (await savedTest(page)).audio;
  await page.getByText('Trial 1 of 16').click();

  await page.keyboard.press('ArrowLeft');
  await expect(button(page, 'Next')).toBeDisabled();
  await page.keyboard.press('b');
  expect(await versionHeard(page, versions)).toBe(1);
  await page.keyboard.press('a');
  expect(await versionHeard(page, versions, [1])).toBe(0);

  // A switch passes through silence even to the same sound, so it tells nothing about X.
  await expect(async () => {
    const from = await page.evaluate(() => window.heard.samples.length);
    await page.keyboard.press('a');
    const heard = (await listen(page, 0.2, 'all')).channels[0].subarray(from);
    expect(heard.filter((sample) => sample === 0).length).toBeGreaterThan(100);
  }).toPass();
  await page.keyboard.press('Space');

  const markups: string[] = [];
  for (let trial = 1; trial <= 16; trial++) {
    await expect(page.getByText(`Trial ${trial} of 16`)).toBeVisible();
    await silenceHeard(page);
    await page.keyboard.press('x');
    const truth = await versionHeard(page, versions);
    if (trial < 16) markups.push((await markupOfTest(page)).replace(`Trial ${trial} `, ''));
    if (trial === 7) {
      await page.reload();
      await expect(page.getByText('Trial 7 of 16')).toBeVisible();
      await page.keyboard.press('x');
      expect(await versionHeard(page, versions)).toBe(truth);
    }
    const answer = trial % 4 === 0 ? 1 - truth : truth;
    await page.keyboard.press(answer === 0 ? 'ArrowLeft' : 'ArrowRight');
    await page.keyboard.press('Enter');
  }
  // The page is the same whatever X and the score are.
  for (const markup of markups) expect(markup).toBe(markups[0]);
  expect(markups[0]).not.toMatch(/PGHI|Original|variant-/);

  const sequences = Array.from({ length: 2 ** 16 }, (_, bits) => bits.toString(2));
  const p = sequences.filter((bits) => bits.replaceAll('0', '').length >= 12).length / 2 ** 16;
  const summary = page.getByRole('region', { name: 'Your result' });
  await expect(summary).toContainText(`12 of 16 right p = ${p.toFixed(3)}`);
});

test('a saved MUSHRA test is taken whole, over a reload, and can be taken again', async ({
  page,
}) => {
  await prepare(page, noiseFile('one.wav', 1), noiseFile('two.wav', 2));
  await page.getByLabel('Title').fill('Week <b>3');
  await chooseMushraOfPghi(page);
  await button(page, 'Make test').click();
  const { name, bytes, description, audio } = await savedTest(page);
  expect(name).toBe('Week _b_3.phasebrush-test');
  const labels = description.conditions.map(({ label }) => label);
  expect(labels).toEqual(['Original', 'PGHI', '3.5 kHz anchor', '7 kHz anchor']);
  for (const versions of audio) {
    const levels = versions.map((x) => loudnessLufs({ sampleRate: 22050, channels: [x] }) ?? NaN);
    expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(0.1);
  }

  await button(page, 'Close test').click();
  await button(page, 'Delete test').click();
  await button(page, 'Delete').click();
  await expect(button(page, 'Delete test')).toHaveCount(0);
  await page.getByRole('tab', { name: 'Edit' }).click();
  const open = (buffer: Buffer) =>
    page.getByLabel('Open audio').setInputFiles({ name, buffer, mimeType: '' });
  await open(bytes.subarray(0, 5000));
  await expect(page.getByText(/Could not open.*damaged: it is cut short/)).toBeVisible();
  await open(bytes);
  await page.getByLabel('Your name').fill('Script');
  await page.keyboard.press('Enter');

  // By sound, then by condition.
  const ratings = [
    [100, 70, 20, 40],
    [100, 80, 10, 60],
  ];
  const versions = audio.flat();
  const heard: number[] = [];
  const slider = (letter: string) => page.getByRole('slider', { name: `Rating of ${letter}` });
  const wanted = (version: number) => ratings.flat()[version];
  for (const [index, goOn] of ['Next', 'Finish'].entries()) {
    await expect(page.getByText(`Sound ${index + 1} of 2`)).toBeVisible();
    expect(await markupOfTest(page)).not.toMatch(/PGHI|Original|anchor|variant-/);
    for (const letter of 'ABCD') {
      await expect(button(page, goOn)).toBeDisabled();
      await expect(slider(letter)).toBeDisabled();
      await page.keyboard.press(letter.toLowerCase());
      const version = await versionHeard(page, versions, heard);
      heard.push(version);
      await expect(page.getByRole('slider', { name: /^Rating/, disabled: false })).toHaveCount(1);
      if (letter === 'A') {
        await page.keyboard.press('End');
        for (let at = 100; at > wanted(version); at -= 10)
          await page.keyboard.press('Shift+ArrowDown');
      } else await slider(letter).fill(String(wanted(version)));
    }
    if (index === 0) {
      await page.keyboard.press('r');
      const reference = heard.find((version) => labels[version % 4] === 'Original');
      const others = heard.filter((version) => version !== reference);
      expect(await versionHeard(page, versions, others)).toBe(reference);
      await page.reload();
      await expect(slider('B')).toHaveValue(String(wanted(heard[1])));
      await button(page, 'Play B').click();
      expect(await versionHeard(page, versions)).toBe(heard[1]);
    }
    await button(page, goOn).click();
  }

  for (const [condition, label] of labels.entries()) {
    const mean = (ratings[0][condition] + ratings[1][condition]) / 2;
    const row = page.getByRole('row', { name: new RegExp(`^${label}`) });
    await expect(row.getByRole('cell').nth(1)).toHaveText(mean.toFixed(1));
  }
  await button(page, 'Take again').click();
  await button(page, 'Start test').click();
  await expect(slider('A')).toHaveAttribute('aria-valuetext', 'Not rated');
});

test('a test says when an anchor is pointless, and when a reload would lose it', async ({
  page,
}) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
  });
  await prepare(page, noiseFile('narrow.wav', 1, 16000));
  await chooseMushraOfPghi(page);
  await button(page, 'Make test').click();
  await expect(page.getByText(/too low for the 7 kHz anchor, which is left out/)).toBeVisible();
  await expect(page.getByText(/a reload or closing the test loses your answers/)).toBeVisible();
  await button(page, 'Start test').click();
  await expect(page.getByRole('slider', { name: /^Rating/ })).toHaveCount(3);
});
