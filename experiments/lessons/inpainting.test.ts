import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { fillByHand, fillByHeal, INPAINTING } from './inpainting.ts';

const { at, objections } = student(INPAINTING, fillByHand);
const heal = student(INPAINTING, (trial, kernels) => fillByHeal(trial, kernels).healed);

const BRIGHTEST_HZ = [590, 250, 380];
const lines = (count, offHz = 0) =>
  `strokes=${BRIGHTEST_HZ.slice(0, count)
    .map((hertz) => `900.${hertz + offHz}.1100.${hertz + offHz}`)
    .join('_')}`;

test.each([-5, 0, 5])('E falls with each line, drawn %i Hz off, but the SNR stays low', (offHz) => {
  const drawn = [0, 1, 2, 3].map((count) => at(lines(count, offHz)));
  expect(drawn[0].snrDb).toBeCloseTo(0, 6);
  for (let count = 1; count <= 3; count++) {
    expect(drawn[count].errorDb).toBeLessThan(drawn[count - 1].errorDb - 0.5);
    expect(drawn[count].snrDb).toBeLessThan(3);
  }
});

test('Heal wins on both counts, and gets worse in a longer gap and on speech', () => {
  expect(heal.at().errorDb).toBeLessThan(at(lines(3)).errorDb - 3);
  expect(heal.at().snrDb).toBeGreaterThan(10);
  expect(heal.at('gap=200').snrDb).toBeLessThan(heal.at().snrDb);
  expect(heal.at('sound=Speech').snrDb).toBeLessThan(5);
});

test('a stroke sounds the same from either end, and one beside the gap adds nothing', () => {
  expect(at('strokes=1100.590.900.590').errorDb).toBe(at(lines(1)).errorDb);
  expect(at('strokes=700.590.800.590_950.300').document.edits).toEqual([]);
});

test('the exercise needs more than one line', () => {
  expect(objections('by-hand', lines(1))).toHaveLength(1);
  expect(objections('by-hand', lines(3))).toEqual([]);
});
