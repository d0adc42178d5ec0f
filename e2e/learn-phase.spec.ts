import type { Locator } from '@playwright/test';
import { expect, test } from './fixtures/test.ts';

const numberIn = async (locator: Locator) =>
  parseFloat((await locator.innerText()).replace('−', '-'));
const pixelsOf = (canvas: Locator) =>
  canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());

test('the window changes the estimated slopes, and opens in Lab', async ({ page }) => {
  await page.goto('./#learn/gradients');
  const estimate = page
    .getByRole('figure', { name: 'Estimated slope along time' })
    .getByRole('img');
  const chosen = page.getByRole('table', { name: 'Agreement' }).locator('[aria-current=true]');
  await expect(chosen).toContainText('Gaussian');
  const gaussianMs = await numberIn(chosen.getByRole('cell').nth(1));
  expect(await numberIn(chosen.getByRole('cell').last())).toBeLessThan(-18);
  const before = await pixelsOf(estimate);

  await page.getByRole('radio', { name: 'Hamming' }).check();
  await expect(chosen).toContainText('Hamming');
  expect(await numberIn(chosen.getByRole('cell').nth(1))).toBeGreaterThan(gaussianMs);
  await expect.poll(() => pixelsOf(estimate)).not.toBe(before);

  await page.getByRole('button', { name: 'Open in Lab' }).click();
  await expect(page).toHaveURL(/#edit/);
  await expect(page.getByText('Hamming · FFT 2048 · hop 256')).toBeVisible();
});

test('heap integration is stepped, scrubbed, played and moved by keyboard', async ({ page }) => {
  await page.goto('./#learn/heap');
  const figure = page.getByRole('figure', { name: 'Paths in the box' });
  const paths = figure.locator('canvas').nth(1);
  const scrubber = page.getByRole('slider', { name: 'Step' });
  const error = page.getByRole('status', { name: 'Error E' });

  await scrubber.press('Home');
  await expect(figure).toContainText('0 of 1200 have a phase, 0 in the heap');
  await page.getByRole('button', { name: 'Step forward' }).press('Enter');
  await expect(figure).toContainText('1 of 1200 have a phase, 1 in the heap');
  await page.getByRole('button', { name: 'Play', exact: true }).press('Enter');
  await expect.poll(async () => Number(await scrubber.inputValue())).toBeGreaterThan(5);
  await scrubber.press('End');
  await expect(figure).toContainText(/\d{3} of 1200 have a phase, 0 in the heap/);

  const offline = await pixelsOf(paths);
  await page.getByRole('radio', { name: 'RTPGHI' }).check();
  await expect.poll(() => pixelsOf(paths)).not.toBe(offline);
  const realTime = await pixelsOf(paths);
  await page.getByRole('application', { name: 'Region' }).press('ArrowUp');
  await expect.poll(() => pixelsOf(paths)).not.toBe(realTime);

  const fineDb = await numberIn(error);
  expect(fineDb).toBeLessThan(-18);
  await page.getByRole('slider', { name: 'Tolerance' }).press('End');
  await expect.poll(() => numberIn(error)).toBeGreaterThan(fineDb + 6);
  await expect(figure).toContainText(/\D\d{1,3} of 1200 have a phase/);
});

test('with reduced motion, the integration plays as a few stills', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('./#learn/heap');
  const scrubber = page.getByRole('slider', { name: 'Step' });
  await scrubber.press('Home');
  const firstStill = scrubber.evaluate(
    (input: HTMLInputElement) =>
      new Promise((resolve) => {
        new MutationObserver(() => resolve(input.valueAsNumber)).observe(input, {
          attributeFilter: ['aria-valuetext'],
        });
      }),
  );
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  // One second's worth of steps at the medium speed.
  expect(await firstStill).toBe(80);
});
