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
  await open.click();
  await expect(dialog.getByRole('alert')).toContainText('negative');
  await dialog.getByRole('combobox', { name: 'Scale' }).selectOption('db');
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
