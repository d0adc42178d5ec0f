import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import { render } from '../document/render.ts';
import { DEFAULT_SETTINGS } from '../document/settings.ts';
import type { Sound } from '../dsp/sound.ts';
import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

const tone = (hertz: number) => withTones(silence(1, 8000), { hertz, levelDb: -12 });
const bytesOf = (sound: Sound) => [...wavChunks(sound, '32f')].flatMap((chunk) => [...chunk]);
const progressOf = (page: Page) => page.getByRole('status', { name: 'Table progress' });
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });

async function drop(page: Page, files: Record<string, number[]>) {
  await progressOf(page).waitFor();
  await page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of entries) {
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    }
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, Object.entries(files));
}

test('dropped files fill the table, whose cells play and export', async ({ page }) => {
  await tapSpeakers(page);
  await page.goto('./#compare/tables');
  await drop(page, {
    'low_1.wav': bytesOf(tone(440)),
    'bad.wav': [1, 2, 3],
    'silent.wav': bytesOf(silence(0.1)),
    'high.wav': bytesOf(tone(1500)),
  });
  await expect(page.getByText('bad.wav is left out')).toBeVisible();
  await expect(progressOf(page)).toHaveText('144 of 144 measured', { timeout: 60_000 });
  await expect(page.getByText('not measured')).toHaveCount(0);

  const [low, high] = [440, 1500].map(
    (hertz) =>
      render({ source: tone(hertz), settings: DEFAULT_SETTINGS, edits: [] }).errorDb ?? NaN,
  );
  const mean = ((low + high) / 2).toFixed(2);
  const cell = button(page, /^PGHI, Gauss, hop 256/);
  await expect(cell).toHaveText(mean.replace('-', '−'));

  await page.getByRole('combobox', { name: 'Listen to' }).selectOption({ label: 'high.wav' });
  await cell.click();
  const heard = await listen(page, 1, 'all');
  expect(toneLevelDb(heard, 1500)).toBeGreaterThan(toneLevelDb(heard, 440) + 30);

  await button(page, 'Export table').click();
  const saving = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'LaTeX' }).click();
  const latex = await readFile(await (await saving).path(), 'utf8');
  expect(latex).toContain(`PGHI & $${mean}$`);
  expect(latex).toContain('Files: low\\_1.wav, high.wav.');
});

test('cancelling keeps what is done, and the table resumes from there', async ({ page }) => {
  await page.goto('./#compare/tables');
  await button(page, 'Add the samples').click();
  const done = async () => parseInt(await progressOf(page).innerText());
  await expect.poll(done, { timeout: 30_000 }).toBeGreaterThan(2);
  await button(page, 'Cancel').click();
  await expect(progressOf(page)).toHaveAttribute('aria-busy', 'false');
  const kept = await done();
  expect(kept).toBeGreaterThan(2);
  await expect(button(page, /^SPSI, Gauss, hop 512/)).toHaveText(/−\d/);
  await button(page, 'Resume').click();
  await expect.poll(done, { timeout: 30_000 }).toBeGreaterThan(kept);
});
