import { recording } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

const SPEECH = 'public/samples/speech.wav';
const start = { sampleRate: 16000, channels: [recording(SPEECH).channels[0].subarray(0, 24000)] };

test('mel bands raise the error, and improving lowers it as one step to undo', async ({
  editor,
  page,
}) => {
  await editor.open(start);
  const before = await editor.errorDb();
  await editor.unfold('Mel bands');
  const bands = page.getByRole('checkbox', { name: 'Pass through mel bands' });
  await bands.check();
  expect(await editor.errorDb()).toBeGreaterThan(before + 3);
  await bands.uncheck();

  await editor.button('Keep improving').click();
  const iterations = page.getByRole('spinbutton', { name: 'Iterations' });
  await expect
    .poll(async () => Number(await iterations.inputValue()), { timeout: 60_000 })
    .toBeGreaterThan(300);
  await editor.button('Stop improving').click();
  expect(await editor.errorDb()).toBeLessThan(before - 10);
  await editor.button('Undo').click();
  expect(await editor.errorDb()).toBe(before);
});

test('Compare scores its variants and a file', async ({ editor, page }) => {
  await editor.open(start);
  const errorDb = await editor.errorDb();
  await page.getByRole('tab', { name: 'Compare' }).click();
  await editor.button('Scores').click();
  await page.getByLabel('Files to score').setInputFiles(SPEECH);
  const row = (name: RegExp) => page.getByRole('dialog').getByRole('row', { name });
  await expect(row(/^speech\.wav/)).toContainText('Only the 1.50 s', { timeout: 60_000 });
  await expect(
    row(/^speech\.wav/)
      .getByRole('cell')
      .nth(4),
  ).toHaveText('1.000');
  const convergence = row(/^PGHI/).getByRole('cell').first();
  await expect(convergence).toContainText('−', { timeout: 60_000 });
  expect(
    Math.abs(Number((await convergence.innerText()).replace('−', '-')) - errorDb),
  ).toBeLessThan(0.06);
});
