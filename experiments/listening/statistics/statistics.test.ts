import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeP, meaningOf } from '../results/abx-score.ts';
import { boxOf, estimateOf, pearson, spearman } from './descriptive.ts';
import { criticalT, guessingChance, studentTails } from './distributions.ts';
import { holm, pairedT, signedRank, signTest } from './significance.ts';

// The expected values are from SciPy's binom.sf, t.ppf, t.sf, t.interval and binomtest.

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

// Recorded from ttest_1samp, wilcoxon, sem, pearsonr, spearmanr and NumPy's percentile, all with
// their defaults. The correlations are against each value's index modulo 7.
const recorded = JSON.parse(readFileSync('experiments/listening/fixtures/scipy-1.17.json', 'utf8'));

test.each(recorded)('$name values give SciPy’s figures', ({ values, ...scipy }) => {
  const { q1, median, q3 } = boxOf(values);
  const others = values.map((_, at) => at % 7);
  const own = {
    t: pairedT(values).t,
    tP: pairedT(values).p,
    wP: signedRank(values).p,
    margin: estimateOf(values).margin,
    pearson: pearson(values, others),
    spearman: spearman(values, others),
  };
  for (const [key, value] of Object.entries(own)) expect(value / scipy[key], key).toBeCloseTo(1, 9);
  expect(signedRank(values).w).toBe(scipy.w);
  expect([q1, median, q3]).toEqual(scipy.quartiles.map((value) => expect.closeTo(value, 10)));
});

test('tails and the two-sided binomial test agree with SciPy', () => {
  expect(studentTails(3, 1)).toBeCloseTo(0.204832765, 9);
  expect(studentTails(40, 5) / 1.84119622e-7).toBeCloseTo(1, 7);
  expect(signTest(4, 14)).toBeCloseTo(0.0308837890625, 12);
  expect(signTest(3, 3)).toBe(1);
});

test('Holm’s correction steps down, never falls and stops at 1', () => {
  const corrected = [0.09, 0.04, 0.09, 0.7].map((p) => expect.closeTo(p, 12));
  expect(holm([0.04, 0.01, 0.03, 0.7])).toEqual(corrected);
  expect(holm([0.6, 0.7])).toEqual([1, 1]);
});

test('differences that do not vary give a p-value, not NaN', () => {
  expect([pairedT([0, 0]).p, pairedT([5, 5, 5]).p, signedRank([0, 0]).p]).toEqual([1, 0, 1]);
});

test('whiskers end at the last values within 1.5 box lengths', () => {
  expect(boxOf([1, 10, 11, 12, 13, 14, 40])).toMatchObject({
    whiskers: [10, 14],
    outliers: [1, 40],
  });
});
