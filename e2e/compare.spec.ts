import type { Page } from '@playwright/test';
import { loudnessLufs } from '../dsp/metrics/loudness.ts';
import { librosaMagnitudes, npyOfRows } from '../formats/testing/arrays.ts';
import { tones } from '../dsp/testing/signals.ts';
import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

const cards = (page: Page) => page.getByRole('list', { name: 'Variants' }).getByRole('listitem');
const card = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });
const figure = async (page: Page, name: string, term: string) => {
  const text = await card(page, name).locator(`dt:text-is("${term}") + dd`).innerText();
  return parseFloat(text.replace('−', '-'));
};
const rebuilt = async (page: Page) => {
  await expect(cards(page).first()).toBeVisible();
  await expect(page.locator('li[aria-busy="true"]')).toHaveCount(0, { timeout: 60_000 });
};

test.beforeEach(({ page }) => tapSpeakers(page));

test('variants show the figures of Edit, take settings, and survive a reload', async ({
  page,
  editor,
}) => {
  // The variants start with the default transform, and the sample with its own.
  await editor.unfold('Transform');
  await page.getByLabel('FFT size').selectOption('2048');
  const errorDb = await editor.errorDb();
  await editor.button('Play').click();
  await page.getByRole('tab', { name: 'Compare' }).click();
  await rebuilt(page);
  await expect(editor.button('Start ABX')).toBeInViewport();
  expect(await figure(page, 'PGHI', 'Error E')).toBe(errorDb);
  await expect(card(page, 'PGHI')).toContainText('offline');
  // A window of 2048 samples and one hop of 256, at 16 kHz.
  expect(await figure(page, 'RTPGHI', 'Delay')).toBe(144);
  expect(toneLevelDb(await listen(page, 0.2), 440), 'Edit has stopped').toBe(-Infinity);

  await editor.button('Unpin Griffin-Lim').click();
  await editor.button('Unpin RTISI-LA').click();
  await editor.button('Settings of RTPGHI').click();
  await page.getByLabel('Look-ahead').fill('0');
  await page.keyboard.press('Enter');
  await page.reload();
  await expect(cards(page)).toHaveCount(4);
  expect(await figure(page, 'RTPGHI', 'Delay')).toBe(128);
});

test('number keys switch among matched variants of a long sound’s excerpt', async ({
  page,
  editor,
}) => {
  await editor.open(withTones(silence(40, 8000), { hertz: 997, levelDb: -12 }));
  await page.getByRole('tab', { name: 'Compare' }).click();
  for (const name of ['Griffin-Lim', 'RTISI-LA', 'SPSI', 'RTPGHI']) {
    await editor.button(`Unpin ${name}`).click();
  }
  await editor.button('Pin a variant').click();
  await page.getByRole('menuitem', { name: 'Random phase' }).click();
  await expect(page.getByRole('note')).toContainText('30 s of it are compared');
  await page.getByLabel('Excerpt from').fill('5');
  await page.keyboard.press('Enter');
  await rebuilt(page);
  const map = page.getByRole('img', { name: 'Phase error of PGHI' });
  const { width } = (await map.boundingBox()) ?? { width: 0 };
  const at = (share: number) => ({ x: share * width, y: 20 });
  await map.dragTo(map, { sourcePosition: at(0.3), targetPosition: at(0.6) });
  await page.keyboard.press('Space');

  async function heardLufs(key: string) {
    await page.keyboard.press(key);
    await listen(page, 0.4);
    return loudnessLufs(await listen(page, 0.6)) ?? NaN;
  }
  const gainDb = await figure(page, 'Original', 'Gain');
  expect(gainDb).toBeLessThan(-3);
  expect(Math.abs((await heardLufs('1')) - (-15.01 + gainDb))).toBeLessThan(0.1);
  await page.getByLabel('Match loudness').uncheck();
  expect(Math.abs((await heardLufs('1')) + 15.01)).toBeLessThan(0.1);
  expect(await heardLufs('3')).toBeLessThan(-17);
  await expect(page.getByRole('timer')).toHaveText(/0:(1[4-9]|2[0-3])/);
});

test('a Gabor variant’s error per frame spans the same time as the others', async ({
  page,
  editor,
}) => {
  await page.getByRole('tab', { name: 'Compare' }).click();
  await editor.button('Settings of PGHI').click();
  await page.getByRole('radio', { name: 'Gabor' }).check();
  await page.getByRole('slider', { name: 'Resolution' }).fill('11');
  await page.keyboard.press('Escape');
  await rebuilt(page);
  const curves = page.getByRole('img', { name: 'Error per frame' }).locator('g[opacity] > path');
  const widths = await curves.evaluateAll((paths) =>
    paths.map((path) => path.getBoundingClientRect().width),
  );
  expect(widths).toHaveLength(5);
  expect(Math.min(...widths) / Math.max(...widths)).toBeGreaterThan(0.95);
});

test('an array is compared by its variants, and not by its silent original', async ({
  page,
  editor,
}) => {
  const rows = librosaMagnitudes(tones(1, 440).channels[0], 1024, 256);
  await editor.chooseFile('model.npy', Buffer.from(npyOfRows(rows)));
  await page.getByRole('dialog').getByRole('button', { name: 'Open', exact: true }).click();
  await expect(page.getByRole('banner')).toContainText('model');
  await page.getByRole('tab', { name: 'Compare' }).click();
  await rebuilt(page);
  await expect(card(page, 'PGHI')).toHaveAttribute('data-heard', 'true');
  await expect(page.getByRole('img', { name: 'Spectrogram of PGHI' })).toBeVisible();
  const abx = page.getByRole('group', { name: 'Blind ABX test' });
  await expect(abx.locator('option:checked')).toHaveText(['PGHI', 'RTPGHI']);
});
