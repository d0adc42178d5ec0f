import { expect, test } from 'vitest';
import { nearest, thinned } from './series.ts';

const seriesOf = (values: ArrayLike<number>) => ({ label: 'E', values, firstX: 0, stepX: 0.5 });

test('one peak and one dip among 300,000 values survive thinning to a few points a pixel', () => {
  const values = new Float32Array(300_000).fill(-30);
  values[123_457] = -3;
  values[299_999] = -80;
  const points = thinned(seriesOf(values), [0, 150_000], 240);
  expect(points.length).toBeLessThanOrEqual(4 * 240);
  expect(points).toContainEqual([123_457 / 2, -3]);
  expect(points).toContainEqual([299_999 / 2, -80]);
});

test('values that are not finite leave gaps', () => {
  const points = thinned(seriesOf([1, NaN, -Infinity, 4]), [0, 2], 100);
  expect(points.map(([, y]) => y)).toEqual([1, NaN, NaN, 4]);
});

test('only the part in view is drawn, out to its edges', () => {
  const points = thinned(seriesOf([0, 1, 2, 3, 4, 5, 6]), [1.1, 1.9], 100);
  expect(points.map(([x]) => x)).toEqual([1, 1.5, 2]);
});

test('a pointer beyond the end reads the last value', () => {
  expect(nearest(seriesOf([7, 8, 9]), 40)).toEqual([1, 9]);
});
