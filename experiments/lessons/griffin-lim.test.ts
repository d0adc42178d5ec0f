import { expect, test } from 'vitest';
import { lessonSound, student } from '../../e2e/fixtures/lesson-trials.ts';
import { rendered } from '../../document/testing/edits.ts';
import { GRIFFIN_LIM, searchPhase } from './griffin-lim.ts';
import { toyPath } from './projections-toy.ts';

const { at, settingsAt, objections } = student(GRIFFIN_LIM, searchPhase);
const gapAt = (address) => toyPath(settingsAt(address)).gap;

test('the error of Griffin-Lim never rises, on the sound or in the toy', () => {
  const gaps = toyPath(settingsAt('iterations=30')).path.map(({ a }) => Math.abs(a[1]));
  for (const errors of [at('iterations=60').errorsDb, gaps]) {
    expect(errors).toEqual(errors.toSorted((a, b) => b - a));
    expect(errors.at(-1)).toBeLessThan(errors[0]);
  }
});

test('the chart, the readout and Lab agree', () => {
  const { settings, errorDb } = at('iterations=20');
  expect(at('iterations=60').errorsDb[20]).toBe(errorDb);
  const sound = lessonSound('Speech', GRIFFIN_LIM.seconds);
  const inLab = rendered(sound, { ...settings, algorithm: 'gla', iterations: 20 });
  expect(inLab.errorDb).toBeCloseTo(errorDb, 1);
});

test('from the far left only RAAR gets out, and not with β at 0.6', () => {
  for (const start of ['x=-2.5', 'x=-2&y=0', 'x=-1.8&y=1.5']) {
    const from = `${start}&iterations=60&method=`;
    for (const stuck of ['gla', 'fgla', 'raar&beta=0.6']) {
      expect(gapAt(from + stuck), from + stuck).toBeCloseTo(0.25, 2);
    }
    expect(gapAt(`${from}raar`)).toBeLessThan(0.005);
  }
});

test.each(['fgla', 'raar'])('after 60 iterations %s is over 5 dB under Griffin-Lim', (method) => {
  const { errorDb } = at(`iterations=60&method=${method}`);
  expect(errorDb).toBeLessThan(at('iterations=60').errorDb - 5);
});

test('both exercises need more than plain Griffin-Lim', () => {
  expect(objections('escape', 'iterations=60')).toEqual(['The toy starts too far to the right.']);
  expect(objections('escape', 'iterations=60&x=-2')).toEqual(['The gap is 0.25.']);
  expect(objections('escape', 'iterations=60&x=-2&method=raar')).toEqual([]);
  expect(objections('few-iterations', 'iterations=20')).toHaveLength(1);
  expect(objections('few-iterations', 'iterations=60&method=raar')).toHaveLength(1);
  expect(objections('few-iterations', 'iterations=20&method=fgla&alpha=0.99')).toEqual([]);
});
