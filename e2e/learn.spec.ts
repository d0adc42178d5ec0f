import type { Page } from '@playwright/test';
import { energyDb } from '../dsp/testing/measure.ts';
import { Editor } from './fixtures/editor.ts';
import { reading } from './fixtures/lesson-page.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

const choose = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).check();
const slider = (page: Page, name: string) => page.getByRole('slider', { name, exact: true });
const picture = (page: Page, name: string) =>
  page
    .getByRole('figure', { name, exact: true })
    .getByRole('img')
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

async function errorInLab(page: Page) {
  await page.getByRole('button', { name: 'Open in Lab' }).click();
  await expect(page).toHaveURL(/#edit$/);
  return new Editor(page).errorDb();
}

test('a wrong phase changes the magnitude that comes out, and can be heard', async ({ page }) => {
  await tapSpeakers(page);
  await page.goto('./#learn/why-phase');
  const zeroDb = await reading(page, 'Error E');
  expect(zeroDb).toBeGreaterThan(-10);
  await expect(page.locator('math mfrac')).toBeVisible();
  const withZero = await picture(page, 'The magnitude that comes out');
  await page.getByRole('button', { name: 'Result', exact: true }).click();
  expect(energyDb((await listen(page, 0.6)).channels[0])).toBeGreaterThan(-70);

  await choose(page, 'Original phase');
  expect(await reading(page, 'Error E')).toBeLessThan(-100);
  expect(await picture(page, 'The magnitude that comes out')).not.toBe(withZero);
  const ownPhase = await picture(page, 'The phase that goes in');
  await choose(page, 'Swapped');
  expect(await reading(page, 'Error E')).toBeGreaterThan(-10);
  expect(await picture(page, 'The phase that goes in')).not.toBe(ownPhase);

  await choose(page, 'Zero');
  expect(await errorInLab(page)).toBe(zeroDb);
});

test('a patch costs nothing until its borders cross the ridges', async ({ page }) => {
  await page.goto('./#learn/patches');
  expect(await reading(page, 'Error E')).toBeLessThan(-18);
  expect(await reading(page, 'Waveform error')).toBeGreaterThan(-3);

  await choose(page, 'By hand');
  const wholeDb = await reading(page, 'Error E');
  const whole = await picture(page, 'Phase error');
  await slider(page, 'Patches').fill('20');
  const cutDb = await reading(page, 'Error E');
  expect(cutDb).toBeGreaterThan(wholeDb + 10);
  expect(await picture(page, 'Phase error')).not.toBe(whole);
  expect(await errorInLab(page)).toBe(cutDb);
});

test('look-ahead costs delay, and overlap lowers the error of RTPGHI', async ({ page }) => {
  await page.goto('./#learn/patches');
  await page.getByRole('button', { name: 'Next', exact: true }).click();
  await expect(page).toHaveURL(/#learn\/trade$/);
  await expect(slider(page, 'Overlap')).toBeVisible();
  await slider(page, 'Overlap').fill('1');
  // A window of 512 samples and one hop of 128, at 16 kHz.
  expect(await reading(page, 'Delay')).toBe(40);
  const coarseDb = await reading(page, 'Error E');
  const chart = page.getByRole('img', { name: /Error against delay/ });
  await expect(chart).toHaveAccessibleDescription(/RTPGHI \(1\): 40 ms/);

  await slider(page, 'Overlap').fill('2');
  expect(await reading(page, 'Error E')).toBeLessThan(coarseDb);
  await expect(chart).toHaveAccessibleDescription(/RTPGHI \(1\): 36 ms/);
  await slider(page, 'Look-ahead').fill('0');
  expect(await reading(page, 'Delay')).toBe(32);
  const shownDb = await reading(page, 'On its own frames');
  expect(await errorInLab(page)).toBe(shownDb);
});
