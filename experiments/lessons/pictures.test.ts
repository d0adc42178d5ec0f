import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { fromDb } from '../../dsp/decibels.ts';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { PICTURES, tracePicture } from './pictures.ts';
import { levelAt } from './spectrogram.ts';

const { at, objections } = student(PICTURES, tracePicture);

test('E is the distance between the two pictures that are shown', () => {
  const { drawn, returned, errorDb } = at();
  const distanceDb = differenceDb(returned.values.map(fromDb), drawn.values.map(fromDb));
  expect(errorDb).toBeCloseTo(distanceDb, 1);
});

test('each point of the chart is the readout at that many iterations', () => {
  expect(at().convergenceDb[1]).toBe(at('iterations=2').errorDb);
  expect(at().convergenceDb.at(-1)).toBe(at().errorDb);
  expect(at().toneConvergenceDb[1]).toBe(at('iterations=2&drawing=tone').errorDb);
});

test('a true magnitude curves by −2π, as the formula says', () => {
  const { values, bins, frames } = at('drawing=tone&iterations=2').drawn;
  const middle = (frames >> 1) * bins;
  const row = values.subarray(middle, middle + bins);
  const cell = middle + row.indexOf(Math.max(...row));
  const curve = (step) =>
    ((values[cell - step] - 2 * values[cell] + values[cell + step]) * Math.LN10) / 20;
  const gamma = (-Math.PI / 4 / Math.log(0.01)) * (512 / 8000) ** 2;
  const sum = (gamma * curve(bins)) / (64 / 8000) ** 2 + curve(1) / (8000 / 512) ** 2 / gamma;
  expect(sum / (-2 * Math.PI)).toBeCloseTo(1, 1);
});

test('an edge and a dot come back blurred, and a flat area mottled', () => {
  const lit = ({ values, peakDb }) => values.filter((level) => level > peakDb - 30).length;
  expect(lit(at().returned)).toBeGreaterThan(1.3 * lit(at().drawn));
  expect(lit(at('drawing=dot').returned)).toBeGreaterThan(10 * lit(at('drawing=dot').drawn));
  const { returned } = at('drawing=block');
  const inside = Array.from({ length: 400 }, (_, i) =>
    levelAt(returned, 0.5 + (i % 20) / 40, 600 + 15 * Math.floor(i / 20)),
  );
  expect(Math.max(...inside) - Math.min(...inside)).toBeGreaterThan(6);
});

test('an empty sheet is silent and has no error, and a sound under it comes back', () => {
  const { heard, errorDb } = at('drawing=none&iterations=1');
  expect(errorDb).toBeNull();
  expect(heard.channels[0].every((sample) => sample === 0)).toBe(true);
  expect(at('drawing=none&sound=Guitar&iterations=8').errorDb).toBeLessThan(-25);
});

test('the exercise is passed with the tone pen, and not with the hard brush', () => {
  const drawn = (pen) =>
    `drawing=none&iterations=8&strokes=${pen}.200.400.1200.600_${pen}.300.1100.1100.900`;
  expect(objections('true-picture', 'iterations=2&drawing=tone')).toHaveLength(1);
  expect(objections('true-picture', drawn(0))).toHaveLength(1);
  expect(objections('true-picture', drawn(1))).toEqual([]);
});
