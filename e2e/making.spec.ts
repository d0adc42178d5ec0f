import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { readWav } from '../formats/audio/wav-reader.ts';
import { countDiffering, silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

const RATE = 16000;
const TONE = withTones(silence(4, RATE), { hertz: 1000, levelDb: -12 });

async function run(page: Page, action: string) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type(action);
  await page.keyboard.press('Enter');
}

async function saved(page: Page, save: () => Promise<void>) {
  const download = page.waitForEvent('download');
  await save();
  return readFile(await (await download).path());
}

const heardDb = (page: Page, hertz: number) =>
  expect.poll(async () => toneLevelDb(await listen(page, 0.2), hertz));
const entries = (page: Page) => page.getByRole('list', { name: 'Edits' }).getByRole('listitem');

test.beforeEach(({ page }) => tapSpeakers(page));

test('a gain is heard while its slider moves, then without it and as what it removed', async ({
  editor,
  page,
}) => {
  await editor.open(TONE, 'tone', 'repair');
  await page.keyboard.press('ControlOrMeta+a');
  await run(page, 'Try gain');
  const trial = page.getByRole('region', { name: 'Trying Gain' });
  await heardDb(page, 1000).toBeCloseTo(-18, 0);
  await trial.getByLabel('Gain').fill('-20');
  await heardDb(page, 1000).toBeCloseTo(-32, 0);
  await expect(entries(page)).toHaveCount(0);
  await trial.getByRole('button', { name: 'Apply' }).click();
  await expect(entries(page)).toHaveCount(1);

  await editor.button('Loop').click();
  await editor.button('Play').click();
  await page.keyboard.down('c');
  await heardDb(page, 1000).toBeCloseTo(-12, 0);
  await page.keyboard.up('c');
  await heardDb(page, 1000).toBeCloseTo(-32, 0);
  // What was removed plays in an audio context of its own.
  await page.evaluate(() => Reflect.deleteProperty(window, 'heard'));
  await page.keyboard.press('4');
  await heardDb(page, 1000).toBeCloseTo(-12 + 20 * Math.log10(0.9), 0);
});

test('at 1/20 of the speed a call at 60 kHz is heard at 3 kHz', async ({ editor, page }) => {
  await editor.open(
    withTones(silence(0.5, 384_000), { hertz: 60_000, levelDb: -12 }),
    'bat',
    'repair',
  );
  await editor.button('Speed and volume').click();
  await page.getByRole('radio', { name: '1/20' }).check();
  await page.keyboard.press('Escape');
  await editor.button('Play').click();
  await heardDb(page, 3000).toBeCloseTo(-12, 0);
});

test('a selection plays with a second of context on each side', async ({ editor, page }) => {
  await editor.open(TONE, 'tone', 'repair');
  await editor.selectTime(1.5, 1.6);
  await run(page, 'Play with context');
  await expect(editor.button('Pause')).toBeVisible();
  await expect(editor.button('Play')).toBeVisible();
  await expect(page.getByRole('timer', { name: 'Playhead' })).toHaveText(/0\.50/);
  const [heard] = (await listen(page, 0.2, 'all')).channels;
  const isLoud = (sample: number) => Math.abs(sample) > 0.1;
  expect((heard.findLastIndex(isLoud) - heard.findIndex(isLoud)) / RATE).toBeGreaterThan(2.05);
});

test('layers and markers are made, exported and kept through a reload', async ({
  editor,
  page,
}) => {
  await editor.open(TONE, 'tone', 'repair');
  await editor.selectTime(1, 2);
  await page.keyboard.press('k');
  await editor.unfold('Layers');
  await editor.button('+ Selection').click();
  await editor.unfold('Markers');
  const labels = Buffer.from('3\t3\t<b>cough\n');
  await page
    .getByLabel('Label file')
    .setInputFiles({ name: 'l.txt', mimeType: 'text/plain', buffer: labels });
  await expect(page.locator('[data-marker]')).toHaveText(['Region 1', '<b>cough']);
  const layer = page.getByRole('group', { name: 'Layer Selection 1' });
  await layer.getByRole('button', { name: 'Mute layer' }).click();
  const rest = await editor.exportSound();
  expect(toneLevelDb(rest, 1000, 1.3, 1.7)).toBeLessThan(-80);

  await page.reload();
  await editor.settled();
  await editor.unfold('Layers');
  const { sound } = readWav(
    await saved(page, () => layer.getByRole('button', { name: 'Export layer' }).click()),
  );
  const errors = TONE.channels[0].map((x, n) =>
    Math.abs(sound.channels[0][n] + rest.channels[0][n] - x),
  );
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-6);
  const text = String(await saved(page, () => run(page, 'Export labels')));
  expect(text).toBe('1.000000\t2.000000\tRegion 1\n3.000000\t3.000000\t<b>cough\n');
});

test('text is written into its box on a layer, and nowhere else', async ({ editor, page }) => {
  await editor.open(TONE, 'tone', 'repair');
  await run(page, 'Add an empty layer');
  await page.keyboard.press('y');
  await editor.drag([
    { x: 0.3, y: 0.1 },
    { x: 0.7, y: 0.4 },
  ]);
  await page.getByRole('textbox', { name: 'Text' }).fill('Hello');
  await page.keyboard.press('Enter');
  await expect(entries(page).first()).toContainText('Hello');
  const [[written], [source]] = [(await editor.exportSound()).channels, TONE.channels];
  expect(countDiffering(written.subarray(0, RATE), source.subarray(0, RATE))).toBe(0);
  expect(countDiffering(written, source)).toBeGreaterThan(RATE);

  await editor.unfold('Layers');
  await page
    .getByRole('group', { name: 'Layer Recording' })
    .getByRole('button', { name: 'Solo layer' })
    .click();
  expect(countDiffering((await editor.exportSound()).channels[0], source)).toBe(0);
});
