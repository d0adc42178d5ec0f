import type { Page } from '@playwright/test';
import type { Sound } from '../dsp/sound.ts';
import { countDiffering, silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

const RATE = 16000;
const PITCHES = [500, 1000, 2000];

/** One second of each pitch. */
const MELODY = {
  sampleRate: RATE,
  channels: [
    Float32Array.from(
      PITCHES.flatMap((hertz) => [
        ...withTones(silence(1, RATE), { hertz, levelDb: -12 }).channels[0],
      ]),
    ),
  ],
};

/** The pitch of each second, or 0 for silence. */
function pitchesOf(sound: Sound) {
  return Array.from(
    { length: sound.channels[0].length / RATE },
    (_, at) => PITCHES.find((hertz) => toneLevelDb(sound, hertz, at + 0.2, at + 0.8) > -13) ?? 0,
  );
}

const entries = (page: Page) => page.getByRole('list', { name: 'Edits' }).getByRole('listitem');

test('time is cut, pasted, inserted and trimmed, and all of it is undone', async ({
  editor,
  page,
}) => {
  await editor.open(MELODY, 'melody', 'repair');
  await editor.selectTime(0, 1);
  await page.keyboard.press('Shift+X');
  await expect(entries(page)).toHaveCount(1);
  await page.keyboard.press('End');
  await page.keyboard.press('Shift+V');
  await expect(entries(page)).toHaveCount(2);
  await page.keyboard.press('Home');
  await page.keyboard.press('Shift+S');
  expect(pitchesOf(await editor.exportSound())).toEqual([0, 1000, 2000, 500]);

  await editor.selectTime(2, 4);
  await editor.unfold('Time');
  await editor.button('Trim').click();
  const trimmed = await editor.exportSound();
  expect(pitchesOf(trimmed)).toEqual([2000, 500]);
  const kept = trimmed.channels[0].subarray(0.1 * RATE, 0.9 * RATE);
  expect(countDiffering(kept, MELODY.channels[0].subarray(2.1 * RATE, 2.9 * RATE))).toBe(0);

  await expect(page.getByRole('img', { name: 'Autosaved', exact: true })).toBeVisible();
  await page.reload();
  await editor.settled();
  expect(countDiffering((await editor.exportSound()).channels[0], trimmed.channels[0])).toBe(0);
  for (let step = 0; step < 4; step++) await editor.button('Undo').click();
  expect(countDiffering((await editor.exportSound()).channels[0], MELODY.channels[0])).toBe(0);
});

test('an edit that would leave no sound is refused, and changes nothing', async ({
  editor,
  page,
}) => {
  await editor.open(MELODY, 'melody', 'repair');
  await page.keyboard.press('Shift+T');
  await expect(page.getByText('Select the time to keep first')).toBeVisible();
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Shift+Delete');
  await expect(page.getByRole('alert')).toContainText('would leave no sound');
  await expect(editor.button('Undo')).toBeDisabled();
  await expect(editor.button('Deselect')).toBeVisible();
});

test('fades, gain and both normalisations set the level that they state', async ({
  editor,
  page,
}) => {
  await editor.open(withTones(silence(3, 48000), { hertz: 997, levelDb: -12 }), 'tone', 'repair');
  await editor.unfold('Level');
  await editor.button('Fade in').click();
  await editor.selectTime(1, 2);
  await editor.button('Amplify').click();
  await page.getByRole('spinbutton', { name: 'Peak' }).fill('-3');
  await editor.button('Normalise peak').click();
  const shaped = await editor.exportSound();
  expect(toneLevelDb(shaped, 997, 0.24, 0.26)).toBeCloseTo(-9, 1);
  expect(toneLevelDb(shaped, 997, 1.1, 1.9)).toBeCloseTo(-9, 1);
  expect(toneLevelDb(shaped, 997, 2.1, 2.9)).toBeCloseTo(-3, 1);

  // A full-scale sine of 997 Hz in one channel measures −3.01 LUFS.
  for (let step = 0; step < 3; step++) await editor.button('Undo').click();
  await editor.button('Normalise loudness').click();
  expect(toneLevelDb(await editor.exportSound(), 997)).toBeCloseTo(-13, 1);
  await editor.button('Undo').click();
  await page.getByRole('spinbutton', { name: 'Loudness' }).fill('-5');
  await page.getByRole('spinbutton', { name: 'Ceiling' }).fill('-6');
  await editor.button('Normalise loudness').click();
  await expect(page.getByText(/reaches −9\.0 LUFS, not −5\.0/)).toBeVisible();
});

test.describe(() => {
  test.beforeEach(({ page }) => tapSpeakers(page));

  test('the playhead, the original and the difference follow a deletion', async ({
    editor,
    page,
  }) => {
    await editor.open(MELODY, 'melody', 'repair');
    const transport = page.getByRole('group', { name: 'Transport' });
    await editor.selectTime(0, 1);
    await page.keyboard.press('Shift+Delete');
    await editor.settled();
    await page.keyboard.press('End');
    await editor.button('Undo').click();
    await expect(transport).toContainText(/0:03\.0.*0:03\.0/);
    await editor.button('Redo').click();
    await expect(transport).toContainText(/0:02\.0.*0:02\.0/);
    await editor.settled();

    await page.keyboard.press('Home');
    await page.keyboard.press('1');
    await page.keyboard.press('Space');
    expect(toneLevelDb(await listen(page, 0.5, 'all'), 1000, 0.3, 0.5)).toBeCloseTo(-12, 0);
    await page.keyboard.press('Home');
    await page.keyboard.press('3');
    await expect(transport.getByRole('radio', { name: 'Difference' })).toBeChecked();
    const [difference] = (await listen(page, 0.6)).channels;
    expect(Math.max(...difference.subarray(-2000).map(Math.abs))).toBeLessThan(1e-6);
  });
});
