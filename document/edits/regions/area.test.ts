import { expect, test } from 'vitest';
import { plainKernels } from '../../../dsp/kernels/plain/index.ts';
import { isolate } from '../../isolate.ts';
import { DEFAULT_SETTINGS } from '../../settings.ts';
import { readerOf } from '../../../dsp/sound.ts';
import { differenceDb, levelDb } from '../../../dsp/testing/measure.ts';
import { tones } from '../../../dsp/testing/signals.ts';
import { EVERY_CHANNEL, rendered } from '../../testing/edits.ts';
import { weigherOf } from '../region.ts';
import { floodAbove } from './flood.ts';
import { bandsAt, outlineBounds } from './outline.ts';

const rectangle = {
  form: 'rectangle',
  startSeconds: 0.1,
  endSeconds: 0.9,
  lowHz: 900,
  highHz: 1100,
};
const areaOf = (outline, featherSeconds = 0, featherHz = 0) => ({
  shape: 'area',
  outline,
  featherSeconds,
  featherHz,
});

test('erasing with harmonics takes the multiples and leaves what lies between', () => {
  const region = areaOf({ form: 'harmonics', of: rectangle, count: 3 });
  const erase = { ...EVERY_CHANNEL, kind: 'erase', region, strength: 1 };
  const { sound } = rendered(tones(1, 1000, 1500, 3000, 4000), {}, [erase]);
  const levelAt = (hertz) => levelDb(sound.channels[0].subarray(15000, 29000), hertz);
  for (const hertz of [1000, 3000]) expect(levelAt(hertz)).toBeLessThan(-60);
  for (const hertz of [1500, 4000]) expect(levelAt(hertz)).toBeCloseTo(-12, 0);
});

test('a feather falls to half in its middle and to nothing at its end', () => {
  const weigh = weigherOf(areaOf(rectangle, 0.04, 200), 10, 200, 0.01);
  const weightAt = (seconds, hertz) => {
    const column = new Float32Array(200);
    weigh(seconds, column);
    return column[hertz / 10];
  };
  expect([1100, 1200, 1300].map((hertz) => weightAt(0.5, hertz))).toEqual([1, 0.5, 0]);
  expect([0.9, 0.92, 0.94].map((seconds) => weightAt(seconds, 1000))).toEqual([1, 0.5, 0]);
});

test('a hollow lasso covers two bands, with sides that are straight on its own axis', () => {
  const corners = [
    [0, 400],
    [2, 100],
    [1, 400],
    [2, 1600],
  ];
  const points = corners.map(([seconds, hertz]) => ({ seconds, hertz }));
  const at = (seconds) =>
    bandsAt({ form: 'polygon', points, scale: 'log' }, seconds).flat().map(Math.round);
  expect(at(0.5)).toEqual([283, 566]);
  expect(at(1.5)).toEqual([141, 200, 800, 1131]);
});

test('a selection that was moved and added to 10,000 times covers each part where it now lies', () => {
  let outline = { form: 'harmonics', of: rectangle, count: 2 };
  for (let step = 0; step < 10_000; step++) {
    const moved = { form: 'shifted', of: outline, by: { seconds: 1, hertz: 2 } };
    outline = { form: 'union', parts: [moved, rectangle] };
  }
  expect(bandsAt(outline, 0.5)).toEqual([[900, 1100]]);
  expect(bandsAt(outline, 70.5)).toEqual([[1040, 1240]]);
  expect(bandsAt(outline, 10_000.5).flat()).toEqual([20_900, 21_100, 21_800, 22_200]);
  expect(outlineBounds(outline)).toMatchObject({ endSeconds: 10_000.9, highHz: 22_200 });
});

test('a slanted brush stroke is as wide across as its brush', () => {
  const points = [0, 10].map((step) => ({ seconds: step, hertz: 1000 + 100 * step, pressure: 1 }));
  const path = { shape: 'stroke', points, scale: 'linear', radiusSeconds: 1, radiusOnScale: 100 };
  expect(bandsAt({ form: 'brush', path }, 5)[0].map(Math.round)).toEqual([1359, 1641]);
});

test('a flood goes round corners and not across gaps', () => {
  const picture = ['#.#.#', '###..', '....#'];
  const levelDb = (column, bin) => (picture[column][bin] === '#' ? 0 : -90);
  const runs = floodAbove(
    { columns: 3, firstBin: 0, endBin: 5, levelDb },
    { column: 0, bin: 0 },
    -20,
  );
  expect(runs.map((column) => column.flat())).toEqual([[0, 0, 2, 2], [0, 2], []]);
});

test('an isolated area plays its own tone and no other', () => {
  const sound = readerOf(tones(1, 1000, 3000));
  const heard = new Float32Array(4096);
  isolate(plainKernels, sound, DEFAULT_SETTINGS, areaOf(rectangle), null).read(0, 20000, heard);
  expect(differenceDb(heard, tones(1, 1000).channels[0].subarray(20000, 24096))).toBeLessThan(-50);
});
