import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { readWav } from '../formats/audio/wav-reader.ts';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

const tone = (levelDb: number, seconds = 0.5) =>
  withTones(silence(seconds, 22050), { hertz: 1000, levelDb });

async function choose(page: Page, item: RegExp) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function saved(page: Page, action: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test('overshoot is reported before anything is saved, and each remedy does what it says', async ({
  editor,
  page,
}) => {
  let downloads = 0;
  page.on('download', () => downloads++);
  await editor.open(tone(6), 'loud');
  await choose(page, /16-bit WAV/);
  await expect(page.getByRole('dialog')).toContainText(/peaks [67]\.\d dB over full scale/);
  await page.keyboard.press('Escape');

  const peakAfter = async (remedy: RegExp) => {
    await choose(page, /16-bit WAV/);
    const { name, bytes } = await saved(page, () =>
      page.getByRole('button', { name: remedy }).click(),
    );
    expect(name).toBe('loud-phasebrush.wav');
    return Math.max(...readWav(bytes).sound.channels[0].map(Math.abs));
  };
  expect(await peakAfter(/^Lower by/)).toBeCloseTo(10 ** (-0.1 / 20), 3);
  expect(await peakAfter(/^Clip/)).toBe(1);
  expect(await peakAfter(/^Save as float/)).toBeGreaterThan(1.9);
  expect(downloads).toBe(3);
});

test('a 16-bit source comes back bit for bit where it is untouched, also as a selection in FLAC', async ({
  editor,
  page,
}) => {
  const file = Buffer.concat([...wavChunks(tone(-12, 2), '16')]);
  await editor.chooseFile('steady.wav', file);
  await expect(page).toHaveTitle(/^steady/);
  await editor.drag([{ x: 0.85, y: 0.68 }]);
  const { bytes } = await saved(page, () => choose(page, /16-bit WAV/));
  expect(bytes.equals(file)).toBe(false);
  expect(bytes.subarray(0, file.length / 2).equals(file.subarray(0, file.length / 2))).toBe(true);

  await page.getByRole('button', { name: /^(Rectangle|Box)/ }).click();
  await editor.drag([
    { x: 0.25, y: 0.1 },
    { x: 0.5, y: 0.2 },
  ]);
  await choose(page, /Selection or other/);
  await page.getByRole('dialog').getByLabel('Format').selectOption({ label: '16-bit FLAC' });
  const flac = await saved(page, () => editor.button('Save').click());
  expect(flac.name).toBe('steady-phasebrush-selection.flac');
  // The browser's own decoder judges the file.
  const samples = await page.evaluate(
    async (bytes) => {
      const decoded = await new OfflineAudioContext(1, 1, 22050).decodeAudioData(
        Uint8Array.from(bytes).buffer,
      );
      return [...decoded.getChannelData(0)];
    },
    [...flac.bytes],
  );
  expect(samples.length / 22050).toBeCloseTo(0.5, 1);
  expect(
    toneLevelDb({ sampleRate: 22050, channels: [Float32Array.from(samples)] }, 1000),
  ).toBeCloseTo(-12, 1);
});

test('a pane is saved as a slide, with a tone at its height on the axis', async ({
  editor,
  page,
}) => {
  await editor.open(tone(-12), 'steady');
  const { name, bytes } = await saved(page, () => choose(page, /^Spectrogram/));
  expect(name).toBe('steady-spectrogram.png');
  const { size, reds } = await page.evaluate(async (base64) => {
    const png = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const image = await createImageBitmap(new Blob([png]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    if (!context) throw new Error('There is no canvas.');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(960, 164, 1, 750);
    return { size: [image.width, image.height], reds: [...data].filter((_, i) => i % 4 === 0) };
  }, bytes.toString('base64'));
  expect(size).toEqual([1920, 1080]);
  const mels = (hertz: number) => Math.log(1 + hertz / 700);
  const brightest = reds.indexOf(Math.max(...reds));
  expect(1 - brightest / reds.length).toBeCloseTo(mels(1000) / mels(11025), 1);

  expect((await saved(page, () => choose(page, /^Phase error/))).name).toBe(
    'steady-phase-error.png',
  );
});
