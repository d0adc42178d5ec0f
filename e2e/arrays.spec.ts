import { readFile } from 'node:fs/promises';
import { librosaMagnitudes, npyOfRows } from '../formats/testing/arrays.ts';
import { levelDb } from '../dsp/testing/measure.ts';
import { tones } from '../dsp/testing/signals.ts';
import { expect, test } from './fixtures/test.ts';

test('an array in dB is opened, explains what it lacks, and is exported', async ({
  page,
  editor,
}) => {
  const rows = librosaMagnitudes(tones(1, 440).channels[0], 1024, 256);
  const decibels = rows.map((row) => row.map((value) => 20 * Math.log10(value)));
  await editor.chooseFile('model.npy', Buffer.from(npyOfRows(decibels)));
  const dialog = page.getByRole('dialog');
  const open = dialog.getByRole('button', { name: 'Open', exact: true });
  await dialog.getByRole('spinbutton', { name: 'Sample rate' }).fill('44100');
  await expect(dialog.getByRole('alert')).toContainText('negative');
  await dialog.getByRole('combobox', { name: 'Scale', exact: true }).selectOption('db');
  await expect(dialog.getByRole('status')).toContainText(/513 bins by 173 frames. E = −\d/);
  await expect(dialog.getByRole('img', { name: 'The spectrogram as it is read' })).toBeVisible();
  await dialog.getByRole('button', { name: 'Listen' }).click();
  await expect(dialog.getByRole('button', { name: 'Stop' })).toBeVisible();
  await open.click();

  await expect(page.getByText('An array of magnitudes has no original phase')).toBeVisible();
  expect(await editor.errorDb()).toBeLessThan(-20);
  const { sampleRate, channels } = await editor.exportSound();
  expect([sampleRate, channels[0].length]).toEqual([44100, 172 * 256]);
  // PGHI under Hann is a fraction of a hertz off, which a long correlation would read as a loss.
  expect(levelDb(channels[0].subarray(10_000, 18_000), 440)).toBeCloseTo(-12, 0);

  await page.getByRole('radiogroup', { name: 'Listen to' }).getByText('Original').click();
  await expect(page.getByText('so Original is silent').first()).toBeVisible();
  await page.getByText('Transform', { exact: true }).click();
  await expect(page.getByRole('combobox', { name: 'FFT size' })).toBeDisabled();

  const download = page.waitForEvent('download');
  await editor.button('Export').click();
  await page.getByRole('menuitem', { name: /Magnitudes/i }).click();
  const file = await readFile(await (await download).path());
  expect(file.toString('latin1', 0, 128)).toContain('(513, 173)');
  expect(file.readFloatLE(128 + 4 * (40 * 513 + 10))).toBeCloseTo(rows[10][40], 3);
});

test('a table of 80 rows is asked about in the words of the dialog, and Whisper settles it', async ({
  page,
  editor,
}) => {
  const rows = Array.from({ length: 80 }, (_, band) => Array(50).fill(band === 20 ? 1.2 : -0.8));
  await editor.chooseFile('features.csv', Buffer.from(rows.join('\n')));
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText(
    'Whisper made it, choose it under “Made by”',
  );
  await dialog.getByRole('combobox', { name: 'Made by' }).selectOption('Whisper');
  await expect(dialog.getByRole('status')).toContainText('80 mel bands by 50 frames');
  await dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(page.getByText('An array of magnitudes has no original phase')).toBeVisible();
  await editor.settled();
  const { sampleRate, channels } = await editor.exportSound();
  expect([sampleRate, channels[0].length]).toEqual([16000, 8000]);
});

test('an exported picture opens again with no questions, and mel bands are exported', async ({
  page,
  editor,
}) => {
  const before = await editor.errorDb();
  const download = page.waitForEvent('download');
  await editor.button('Export').click();
  await page.getByRole('menuitem', { name: /Picture to paint on/ }).click();
  await editor.chooseFile('painted.png', await readFile(await (await download).path()));
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('combobox', { name: 'Window' })).toHaveValue('gauss');
  await dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(page.getByText('An array of magnitudes has no original phase')).toBeVisible();
  expect(Math.abs((await editor.errorDb()) - before)).toBeLessThan(0.5);

  const mel = page.waitForEvent('download');
  await editor.button('Export').click();
  await page.getByRole('menuitem', { name: /Mel bands/ }).click();
  await dialog.getByRole('spinbutton', { name: 'Bands' }).fill('80');
  await dialog.getByRole('button', { name: 'Export' }).click();
  expect((await readFile(await (await mel).path())).toString('latin1', 0, 128)).toContain('(80, ');
});

test('a JPEG figure is cropped to its plot, and sounds at the height of its line', async ({
  page,
  editor,
}) => {
  // The plot is 400 by 200 pixels of viridis, with a line a quarter of the way up.
  const jpeg = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 520, height: 280 });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    const fill = (colour: string, ...box: [number, number, number, number]) => {
      context.fillStyle = colour;
      context.fillRect(...box);
    };
    fill('white', 0, 0, 520, 280);
    fill('#440154', 64, 32, 400, 200);
    fill('#21918c', 64, 178, 400, 8);
    fill('#fde725', 64, 181, 400, 2);
    fill('#21918c', 480, 32, 12, 200);
    return canvas.toDataURL('image/jpeg', 0.95).split(',')[1];
  });
  await editor.chooseFile('figure.jpg', Buffer.from(jpeg, 'base64'));
  const dialog = page.getByRole('dialog');
  const field = (name: string) => dialog.getByRole('spinbutton', { name, exact: true });
  await expect(dialog.getByRole('combobox', { name: 'Colours' })).toHaveValue('viridis');
  expect(Math.abs(Number(await field('Width').inputValue()) - 400)).toBeLessThan(4);

  const box = await dialog
    .locator('svg image')
    .evaluate((image) => image.getBoundingClientRect().toJSON());
  const at = (x: number, y: number) =>
    [box.x + (x * box.width) / 520, box.y + (y * box.height) / 280] as const;
  await page.mouse.move(...at(100, 32));
  await page.mouse.down();
  await page.mouse.move(...at(300, 232));
  await page.mouse.up();
  await expect(field('Width')).toHaveValue('200');
  await field('Duration').fill('1');
  await field('Highest').fill('4000');
  await field('Highest').press('Enter');
  await expect(dialog.getByRole('status')).toHaveAttribute('aria-busy', 'false');
  await dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(page.getByText('An array of magnitudes has no original phase')).toBeVisible();

  const { sampleRate, channels } = await editor.exportSound();
  expect([sampleRate, channels[0].length]).toEqual([22050, 22050]);
  const middle = channels[0].subarray(4000, 18_000);
  const crossings = middle.filter((sample, index) => sample >= 0 && middle[index - 1] < 0).length;
  expect(Math.abs((crossings * sampleRate) / middle.length - 1000)).toBeLessThan(40);
});

test('a sound takes any FFT size, window length and hop', async ({ page, editor }) => {
  await page.getByText('Transform', { exact: true }).click();
  await page.getByRole('combobox', { name: 'FFT size' }).selectOption({ label: 'Other…' });
  for (const [name, value] of [
    ['Size', '1103'],
    ['Length', '801'],
    ['Hop', '500'],
  ]) {
    const field = page.getByRole('spinbutton', { name, exact: true });
    await field.fill(value);
    await field.press('Enter');
  }
  await expect(page.getByText('overlap by only 38%')).toBeVisible();
  expect(await editor.errorDb()).toBeLessThan(-8);
});
