import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

const tonesAt = (...all: number[]) =>
  withTones(silence(2), ...all.map((hertz) => ({ hertz, levelDb: -18 })));

/** A 1 kHz beep in the first quarter of two seconds. */
function beep() {
  const sound = tonesAt(1000);
  sound.channels[0].fill(0, 22050);
  return sound;
}

test('typed bounds are checked, played alone, and erased with their harmonics', async ({
  page,
  editor,
}) => {
  await tapSpeakers(page);
  await page.reload();
  await editor.open(tonesAt(1000, 1500, 2000));
  await page.keyboard.press('Delete');
  await expect(page.getByText('Nothing is selected.')).toBeVisible();
  await page.keyboard.press('r');
  await editor.button('Bounds').press('Enter');
  async function enter(...bounds: number[]) {
    await page.getByLabel('Start', { exact: true }).selectText();
    await page.keyboard.type(String(bounds[0]));
    for (const bound of bounds.slice(1)) {
      await page.keyboard.press('Tab');
      await page.keyboard.type(String(bound));
    }
    await page.keyboard.press('Enter');
  }
  await enter(5, 6, 900, 1100);
  await expect(page.getByText('That selection lies outside the sound')).toBeVisible();
  await enter(1, 1, 900, 1100);
  await expect(page.getByText('That selection is empty')).toBeVisible();
  await expect(editor.button('Undo')).toBeDisabled();
  await enter(0.1, 1.9, 900, 1100);
  await page.keyboard.press('Escape');

  await editor.button('Play selection').click();
  const heard = await listen(page, 0.6);
  expect(toneLevelDb(heard, 1000, 0.4)).toBeCloseTo(-18, 0);
  expect(toneLevelDb(heard, 1500, 0.4)).toBeLessThan(-70);

  await editor.button('With harmonics').click();
  await page.keyboard.press('Delete');
  const result = await editor.exportSound();
  for (const hertz of [1000, 2000]) expect(toneLevelDb(result, hertz, 0.5, 1.5)).toBeLessThan(-70);
  expect(toneLevelDb(result, 1500, 0.5, 1.5)).toBeCloseTo(-18, 0);
});

test('a lassoed beep is dragged later, and then cut and pasted from the wand', async ({
  page,
  editor,
}) => {
  await editor.open(beep());
  const y = await editor.heightOf(1000);
  const pane = await editor.pane().boundingBox();
  await page.keyboard.press('q');
  await editor.drag([
    { x: 0.005, y: y - 0.1 },
    { x: 0.3, y: y - 0.15 },
    { x: 0.3, y: y + 0.15 },
    { x: 0.005, y: y + 0.1 },
  ]);
  await expect(editor.button('Deselect')).toBeVisible();
  expect(await editor.pane().boundingBox()).toEqual(pane);
  await editor.drag([
    { x: 0.1, y },
    { x: 0.45, y },
  ]);
  const moved = await editor.exportSound();
  expect(toneLevelDb(moved, 1000, 0.1, 0.4)).toBeLessThan(-70);
  expect(toneLevelDb(moved, 1000, 0.8, 1.1)).toBeCloseTo(-18, 0);

  await editor.button('Deselect').click();
  await page.keyboard.press('w');
  await expect(editor.pane()).toHaveAttribute('aria-busy', 'false');
  await editor.drag([{ x: 0.45, y }]);
  await page.keyboard.press('Control+x');
  await editor.hover({ x: 0.7, y });
  await page.keyboard.press('Control+v');
  const pasted = await editor.exportSound();
  expect(toneLevelDb(pasted, 1000, 0.8, 1.1)).toBeLessThan(-55);
  expect(toneLevelDb(pasted, 1000, 1.5, 1.8)).toBeCloseTo(-18, 0);
});

test('the clone stamp paints from its source, and a rectangle and a brush select', async ({
  page,
  editor,
}) => {
  await editor.open(beep());
  const y = await editor.heightOf(1000);
  await page.keyboard.press('s');
  await editor.drag([{ x: 0.05, y }]);
  await expect(editor.pane().getByLabel('Clone source')).toBeVisible();
  await editor.drag([
    { x: 0.55, y },
    { x: 0.7, y },
  ]);

  await page.keyboard.press('r');
  await editor.drag([
    { x: 0.04, y: y - 0.1 },
    { x: 0.1, y: y + 0.1 },
  ]);
  await page.keyboard.press('a');
  await page.keyboard.down('Shift');
  await editor.drag([
    { x: 0.15, y },
    { x: 0.23, y },
  ]);
  await page.keyboard.up('Shift');
  await page.keyboard.press('Delete');
  const result = await editor.exportSound();
  expect(toneLevelDb(result, 1000, 1.15, 1.35)).toBeCloseTo(-18, 0);
  for (const from of [0.115, 0.35])
    expect(toneLevelDb(result, 1000, from, from + 0.05)).toBeLessThan(-50);
});

test('a copy outlasts the erasure of its source, and the bar sets a gain and lists a move', async ({
  page,
  editor,
}) => {
  await editor.open(beep());
  await page.keyboard.press('r');
  await editor.drag([
    { x: 0.002, y: 0.1 },
    { x: 0.28, y: 0.95 },
  ]);
  await expect(editor.button('Deselect')).toBeVisible();
  await page.keyboard.press('Control+c');
  await page.keyboard.press('Delete');
  await editor.hover({ x: 0.5, y: 0.5 });
  await page.keyboard.press('Control+v');
  await editor.button('Gain on selection').click();
  await editor.button('Apply gain').click();
  await page.keyboard.press('Escape');
  const result = await editor.exportSound();
  expect(toneLevelDb(result, 1000, 0.1, 0.4)).toBeLessThan(-70);
  expect(toneLevelDb(result, 1000, 1.1, 1.4)).toBeCloseTo(-24, 0);

  await editor.drag([
    { x: 0.6, y: 0.5 },
    { x: 0.7, y: 0.5 },
  ]);
  await expect(page.getByRole('list', { name: 'Edits' }).getByText('Move')).toBeVisible();
});
