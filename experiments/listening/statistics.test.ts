import { expect, test } from 'vitest';
import { describeP, meaningOf } from './abx-score.ts';
import { criticalT, estimateOf, guessingChance } from './statistics.ts';

// The expected values are from SciPy's binom.sf, t.ppf and t.interval.

test.each([
  [12, 16, 0.0384063720703125],
  [8, 16, 0.5981903076171875],
  [21, 32, 0.055092082591727376],
  [1050, 2000, 0.013412073120140273],
  [0, 16, 1],
])('guessing gets %i or more of %i right with a chance of %f', (correct, trials, p) => {
  expect(guessingChance(correct, trials)).toBeCloseTo(p, 11);
});

test.each([
  [1, 12.706204736174694],
  [2, 4.302652729749462],
  [3, 3.1824463052837078],
  [4, 2.7764451051977934],
  [9, 2.262157162798205],
  [30, 2.0422724563012378],
  [499, 1.9647293909876886],
])('with %i degrees of freedom the critical t is %f', (degrees, t) => {
  expect(criticalT(degrees)).toBeCloseTo(t, 9);
});

test('three ratings have an interval, and one has none', () => {
  expect(estimateOf([80, 70, 84]).margin).toBeCloseTo(17.91337179, 7);
  expect(estimateOf([80])).toEqual({ count: 1, mean: 80, margin: null });
});

test.each([
  [12, 16, /3\.8% .* evidence that the difference can be heard/],
  [11, 16, /10\.5% .* does not show that the two sound the same/],
  [4, 4, /not even a perfect score/],
])('the sentence for %i of %i claims no more than the score shows', (correct, trials, words) => {
  expect(meaningOf({ correct, trials, p: guessingChance(correct, trials) })).toMatch(words);
});

test('a p-value just under the limit is not rounded up to it', () => {
  expect(describeP(0.04981)).toBe('= 0.04981');
});
