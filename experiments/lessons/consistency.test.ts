import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { CONSISTENCY, projectPicture } from './consistency.ts';
import { levelAt } from './spectrogram.ts';

const { at, objections } = student(CONSISTENCY, projectPicture);

test.each([2, 4, 8])(
  'at an overlap of %i, one part in so many of a made-up picture is kept',
  (q) => {
    expect(at(`overlap=${q}`).keptPercent).toBeCloseTo(100 / q, 1);
    expect(Math.abs((at(`overlap=${q}&picture=random`).keptPercent * q) / 100 - 1)).toBeLessThan(
      0.15,
    );
    expect(at(`overlap=${q}&picture=own`).changeDb).toBeLessThan(-120);
  },
);

test('a lone coefficient comes back as a blob', () => {
  const lit = ({ values, peakDb }) => values.filter((level) => level > peakDb - 20).length;
  expect(lit(at().asked)).toBe(1);
  expect(lit(at().returned)).toBeGreaterThan(10);
});

test('a hole in a harmonic is partly filled in', () => {
  const { asked, returned } = at('picture=hole');
  const trueDb = levelAt(at('picture=own').asked, 0.7, 270);
  expect(trueDb).toBeGreaterThan(asked.peakDb - 15);
  expect(levelAt(asked, 0.7, 270)).toBe(-200);
  expect(levelAt(returned, 0.7, 270) - trueDb).toBeGreaterThan(-25);
  expect(levelAt(returned, 0.7, 270) - trueDb).toBeLessThan(-3);
});

test.each(CONSISTENCY.fields.picture.values)('a second trip leaves “%s” as it is', (picture) => {
  expect(at(`picture=${picture}`).secondChangeDb).toBeLessThan(-120);
});

test('the exercise needs random phase at 8× overlap', () => {
  expect(objections('an-eighth', 'overlap=8')).toEqual(['This picture has other magnitudes.']);
  expect(objections('an-eighth', 'overlap=4&picture=random')).toHaveLength(1);
  expect(objections('an-eighth', 'overlap=8&picture=random')).toEqual([]);
});
