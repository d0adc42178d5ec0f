import type { Page } from '@playwright/test';
import { errorAfreshDb, WINDOW_SHAPES } from '../cli/testing/error-afresh.ts';
import type { Sound } from '../dsp/sound.ts';
import { recording } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

const guitar = recording('public/samples/guitar.wav');
const TRANSFORM = { shape: WINDOW_SHAPES.gauss, size: 2048, hop: 256 };

const algorithmOf = (page: Page) => page.getByRole('combobox', { name: 'Algorithm' });

function looped({ sampleRate, channels: [samples] }: Sound, seconds: number): Sound {
  const loop = new Float32Array(seconds * sampleRate).map((_, i) => samples[i % samples.length]);
  return { sampleRate, channels: [loop] };
}

test('Best shows its error falling and its convergence growing while it runs', async ({
  editor,
  page,
}) => {
  await editor.open(looped(guitar, 5));
  await algorithmOf(page).selectOption('best');
  // Far more iterations than the test waits for, so that it sees the same on any machine.
  const iterations = page.getByRole('spinbutton', { name: 'Iterations' });
  await iterations.fill((await iterations.getAttribute('max')) ?? '');
  await iterations.press('Enter');

  const shownDb = async () =>
    Number(/-\d+\.\d/.exec((await editor.errorStatus.innerText()).replaceAll('−', '-'))?.[0]);
  const curve = page.getByRole('img', { name: 'Convergence by iteration' }).locator('path[d]');
  const curveLength = () =>
    curve.evaluateAll((paths) => paths.map((path) => path.getAttribute('d')).join().length);
  await expect.poll(shownDb, { intervals: [20] }).toBeLessThan(0);
  const [firstDb, firstLength] = [await shownDb(), await curveLength()];
  await expect.poll(shownDb, { intervals: [50] }).toBeLessThan(firstDb);
  await expect.poll(curveLength, { intervals: [50] }).toBeGreaterThan(firstLength);
  await expect(editor.errorStatus).toHaveAttribute('aria-busy', 'true');
});

test('exporting with Best gives a lower error, and leaves the page as it was', async ({
  editor,
  page,
}) => {
  await editor.open(guitar);
  const [algorithm, shownDb] = [await algorithmOf(page).inputValue(), await editor.errorDb()];
  const best = await editor.exportSound(/Best, as float/);
  expect(errorAfreshDb(guitar, best, TRANSFORM)).toBeLessThan(shownDb - 5);
  await expect(algorithmOf(page)).toHaveValue(algorithm);
  expect(errorAfreshDb(guitar, await editor.exportSound(), TRANSFORM)).toBeCloseTo(shownDb, 0);
});

test('an export with Best shows its progress, and saves nothing if cancelled', async ({
  editor,
  page,
}) => {
  let downloads = 0;
  page.on('download', () => downloads++);
  await editor.open(looped(guitar, 40));
  await editor.button('Export').click();
  await page.getByRole('menuitem', { name: /Best, as float/ }).click();
  await expect(page.getByRole('button', { name: /^Exporting [1-9]\d?%$/ })).toBeVisible();
  await editor.button('Cancel export').click();
  await editor.exportSound();
  expect(downloads).toBe(1);
});
