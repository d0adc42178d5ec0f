import { wavChunks } from '../formats/audio/wav-writer.ts';
import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

test('a sound is stretched, shifted and mixed, and the steps are undone', async ({
  page,
  editor,
}) => {
  async function enter(label: string, value: string) {
    const field = page.getByRole('spinbutton', { name: label, exact: true }).first();
    await field.fill(value);
    await field.press('Enter');
  }
  await editor.open(withTones(silence(0.5), { hertz: 440, levelDb: -12 }));
  await page.getByText('Whole sound', { exact: true }).click();
  await enter('Stretch', '2');
  await enter('Pitch', '12');
  await expect(page.getByRole('group', { name: 'Transport' })).toContainText('/ 0:01.000');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('radio', { name: 'Difference' })).toBeDisabled();
  await expect(page.getByRole('radio', { name: 'Result', exact: true })).toBeChecked();

  const other = withTones(silence(1.5, 16000), { hertz: 3000, levelDb: -20 });
  const buffer = Buffer.concat([...wavChunks(other, '32f')]);
  await page
    .getByLabel('File to mix in')
    .setInputFiles({ name: 'second.wav', mimeType: 'audio/wav', buffer });
  await expect(page.getByText('resampled from 16000 Hz')).toBeVisible();
  await editor.button('Undo').click();
  await editor.button('Redo').click();
  const mixed = await editor.exportSound();
  expect(mixed.channels[0].length).toBe(1.5 * 44100);
  expect(toneLevelDb(mixed, 880, 0.1, 0.9)).toBeCloseTo(-12, 0);
  expect(toneLevelDb(mixed, 3000, 0.1, 1.4)).toBeCloseTo(-20, 0);

  for (let step = 0; step < 3; step++) await editor.button('Undo').click();
  const undone = await editor.exportSound();
  expect(undone.channels[0].length).toBe(0.5 * 44100);
  expect(toneLevelDb(undone, 440, 0.1, 0.4)).toBeCloseTo(-12, 0);
});
