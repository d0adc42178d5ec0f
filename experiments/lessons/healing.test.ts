import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { FAULTS } from '../damage.ts';
import { packMark } from './healing-marks.ts';
import { compareRepairs, HEALING } from './healing.ts';

const { at, objections } = student(HEALING, compareRepairs);
const ALL = `marks=${FAULTS.map((fault) => packMark(fault).join('.')).join('_')}`;

test('Heal mends every fault, and Erase the beep alone', () => {
  const { heal, erase } = at(ALL);
  FAULTS.forEach(({ kind }, index) => {
    expect(heal.score.faultsDb[index]).toBeGreaterThan(15);
    expect(erase.score.faultsDb[index] > 15).toBe(kind === 'beep');
  });
});

test('marking far too much lowers the score', () => {
  const { heal } = at('marks=780.940.0.99999');
  expect(heal.score.faultsDb[1]).toBeLessThan(at(ALL).heal.score.faultsDb[1] - 3);
});

test('the exercise is passed by marking every fault', () => {
  expect(objections('all-faults')).toHaveLength(1);
  expect(objections('all-faults', ALL)).toEqual([]);
});
