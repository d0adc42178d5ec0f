import { expect, test } from 'vitest';
import { energyDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, RATE } from '../../dsp/testing/signals.ts';
import { EVERY_CHANNEL, rendered } from '../testing/edits.ts';
import { greysOf } from './picture.ts';

/** A line over the left half, a quarter of the way up. */
function drawing(ink, ground) {
  const pixels = Array.from({ length: 10 * 400 }, (_, index) =>
    Math.floor(index / 10) === 299 && index % 10 < 5 ? ink : ground,
  );
  return greysOf(pixels.flat(), 10);
}

test.each([
  ['white on black', [255, 255, 255, 255], [0, 0, 0, 255]],
  ['blue on paper', [0, 0, 200, 255], [240, 235, 220, 255]],
  ['black on nothing', [0, 0, 0, 255], [0, 0, 0, 0]],
])('a line in %s sounds at its place', (_, ink, ground) => {
  const place = { seconds: 1, lowHz: 0, highHz: 8000, scale: 'linear', levelDb: -20, rangeDb: 50 };
  const edit = { ...EVERY_CHANNEL, kind: 'picture', ...drawing(ink, ground), ...place };
  const [samples] = rendered(
    mono(RATE, () => 0),
    {},
    [edit],
  ).sound.channels;
  const left = samples.subarray(4000, 8000);
  expect(levelDb(left, 2003)).toBeGreaterThan(-32);
  expect(levelDb(left, 6000)).toBeLessThan(-90);
  expect(energyDb(samples.subarray(0.6 * RATE))).toBe(-Infinity);
});

test('a picture of one shade is refused', () => {
  expect(() => drawing([9, 9, 9, 255], [9, 9, 9, 255])).toThrow(/one shade/);
});
