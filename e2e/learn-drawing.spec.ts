import type { Locator, Page } from '@playwright/test';
import { Editor } from './fixtures/editor.ts';
import { expect, test } from './fixtures/test.ts';

type Share = [x: number, y: number];

async function decibels(locator: Locator): Promise<number> {
  const text = (await locator.textContent()) ?? '';
  return Number(text.replace('−', '-').match(/-?\d+\.\d/)?.[0]);
}

async function drag(page: Page, picture: Locator, from: Share, to: Share): Promise<void> {
  const box = await picture.boundingBox();
  if (!box) throw new Error('The picture is not shown.');
  const at = ([x, y]: Share): Share => [box.x + x * box.width, box.y + y * box.height];
  await page.mouse.move(...at(from));
  await page.mouse.down();
  await page.mouse.move(...at(to), { steps: 4 });
  await page.mouse.up();
}

const button = (page: Page, name: string): Locator =>
  page.getByRole('region', { name: 'Experiment' }).getByRole('button', { name, exact: true });
const pixelsOf = (canvas: Locator): Promise<string> =>
  canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());

test('a hard stroke has no sound, a tone stroke has, and Lab finds the same E', async ({
  page,
}) => {
  await page.goto('./#learn/pictures');
  const error = page.getByLabel('Error E', { exact: true });
  const sheet = page.getByRole('img', { name: 'The magnitudes that were drawn' });
  const returned = page.getByRole('img', { name: /made from the picture/ });
  await expect.poll(() => decibels(error)).toBeGreaterThan(-15);
  await page.getByRole('radio', { name: 'Tone line' }).check();
  await expect.poll(() => decibels(error)).toBeLessThan(-45);

  await page.getByRole('radio', { name: 'Empty' }).check();
  await expect(error).toHaveText('Silence');
  const empty = await pixelsOf(returned);
  await page.getByText('Tone pen', { exact: true }).click();
  await drag(page, sheet, [0.2, 0.3], [0.8, 0.6]);
  await expect.poll(() => decibels(error)).toBeLessThan(-35);
  expect(await pixelsOf(returned)).not.toBe(empty);

  await button(page, 'Take back').click();
  await page.getByText('Hard brush', { exact: true }).click();
  await drag(page, sheet, [0.2, 0.3], [0.8, 0.6]);
  await expect.poll(() => decibels(error)).toBeGreaterThan(-15);
  await page.getByRole('slider', { name: 'Iterations' }).fill('6');
  await expect(page.getByRole('img', { name: /so many iterations/ })).toContainText('64');
  const afterMany = await decibels(error);
  expect(afterMany).toBeGreaterThan(-15);

  await button(page, 'Open in Lab').click();
  await expect.poll(() => decibels(new Editor(page).errorStatus)).toBeCloseTo(afterMany, 0);
});

test('marked faults are healed and scored, and can be taken back and cleared', async ({ page }) => {
  await page.goto('./#learn/healing');
  const [DROPOUT, BEEP] = [1, 2];
  const score = (row: string, column: number): Promise<number> =>
    decibels(page.getByRole('row', { name: row }).getByRole('cell').nth(column));
  const residue = page.getByRole('img', { name: /difference from the clean/ });
  await expect.poll(() => score('Healed', DROPOUT)).toBe(0);
  const untreated = await pixelsOf(residue);

  await button(page, 'Dropout 0.85 s').press('Enter');
  await expect.poll(() => score('Healed', DROPOUT)).toBeGreaterThan(15);
  expect(await score('Erased', DROPOUT)).toBe(0);
  expect(await pixelsOf(residue)).not.toBe(untreated);

  await button(page, 'Take back').click();
  await drag(page, page.getByRole('img', { name: /faults treated/ }), [0.475, 0.5], [0.525, 0.67]);
  await expect.poll(() => score('Healed', BEEP)).toBeGreaterThan(20);
  expect(await score('Healed', DROPOUT)).toBe(0);

  await button(page, 'Clear').click();
  await expect.poll(() => score('Healed', BEEP)).toBe(await score('Damaged', BEEP));
  expect(await pixelsOf(residue)).toBe(untreated);
});
