import { errorAfreshDb, WINDOW_SHAPES } from '../cli/testing/error-afresh.ts';
import { render } from '../document/render.ts';
import { DEFAULT_SETTINGS } from '../document/settings.ts';
import { recording, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

const guitar = recording('public/samples/guitar.wav');
const WHISTLE = { hertz: 3000, levelDb: -20 };
/** Partials that stand clear of their neighbours, up to the edge of the brush. */
const PARTIALS_HZ = [84, 162, 246, 390, 588, 792, 1182, 1506, 1776, 1986];
const spoiled = withTones(guitar, WHISTLE);
const seconds = guitar.channels[0].length / guitar.sampleRate;

test('a whistle erased with the pointer is gone from the export, and the guitar is not', async ({
  editor,
}) => {
  await editor.open(spoiled);
  await editor.button('Erase').click();
  const y = await editor.heightOf(WHISTLE.hertz);
  await editor.drag([
    { x: 0.25, y },
    { x: 0.75, y },
  ]);
  expect(await editor.errorDb()).toBeLessThan(-20);
  const result = await editor.exportSound();

  expect(result.sampleRate).toBe(guitar.sampleRate);
  expect(result.channels.map((samples) => samples.length)).toEqual([guitar.channels[0].length]);

  const whistleDb = (from: number, to: number) =>
    toneLevelDb(result, WHISTLE.hertz, from * seconds, to * seconds);
  expect(whistleDb(0.3, 0.7), 'under the stroke').toBeLessThan(WHISTLE.levelDb - 50);
  expect(whistleDb(0.02, 0.18), 'before the stroke').toBeCloseTo(WHISTLE.levelDb, 0);
  expect(whistleDb(0.82, 0.98), 'after the stroke').toBeCloseTo(WHISTLE.levelDb, 0);

  for (const hertz of PARTIALS_HZ) {
    const [before, after] = [guitar, result].map((sound) =>
      toneLevelDb(sound, hertz, 0.3 * seconds, 0.7 * seconds),
    );
    expect(Math.abs(after - before), `the guitar at ${hertz} Hz`).toBeLessThan(1);
  }
});

test('undo gives back the very samples from before a stroke, and redo those from after', async ({
  editor,
}) => {
  const exportedBytes = async () => Buffer.from((await editor.exportSound()).channels[0].buffer);
  await editor.open(spoiled);
  const before = await exportedBytes();
  await editor.button('Erase').click();
  await editor.drag([{ x: 0.5, y: await editor.heightOf(WHISTLE.hertz) }]);
  const after = await exportedBytes();
  expect(after.equals(before)).toBe(false);

  await editor.button('Undo').click();
  expect((await exportedBytes()).equals(before)).toBe(true);
  await editor.button('Redo').click();
  expect((await exportedBytes()).equals(after)).toBe(true);
});

test('the page exports what the command would, and shows the error of that file', async ({
  editor,
}) => {
  await editor.open(guitar);
  const shownDb = await editor.errorDb();
  const result = await editor.exportSound();

  const afreshDb = errorAfreshDb(guitar, result, {
    shape: WINDOW_SHAPES.gauss,
    size: 2048,
    hop: 256,
  });
  expect(Math.abs(shownDb - afreshDb)).toBeLessThan(0.1);
  const [expected] = render({ source: guitar, settings: DEFAULT_SETTINGS, edits: [] }).sound
    .channels;
  const misses = expected.map((sample, i) => Math.abs(sample - result.channels[0][i]));
  expect(misses.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-4);
});
