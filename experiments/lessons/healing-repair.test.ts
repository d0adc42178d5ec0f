import { expect, test } from 'vitest';
import { FAULTS } from '../damage.ts';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { mono } from '../../dsp/testing/signals.ts';
import { repair } from './healing-repair.ts';

const RATE = 16000;
const chord = (n) => 0.2 * (Math.sin(0.11 * n) + Math.sin(0.29 * n));
const clean = { ...mono(2.5 * RATE, chord), sampleRate: RATE };
const DROPOUT = FAULTS.findIndex(({ kind }) => kind === 'dropout');
const before = repair(clean, [], 'heal');

test('a dropout scores 0 dB, and the overall score is that of the sound that is heard', () => {
  expect(before.score.faultsDb[DROPOUT]).toBeCloseTo(0, 6);
  const difference = differenceDb(before.sound.channels[0], clean.channels[0]);
  expect(before.score.overallDb).toBeCloseTo(-difference, 3);
});

test('healing one fault raises its score and leaves the others as they were', () => {
  const { faultsDb } = repair(clean, [FAULTS[DROPOUT]], 'heal').score;
  expect(faultsDb[DROPOUT]).toBeGreaterThan(25);
  expect(faultsDb.toSpliced(DROPOUT, 1)).toEqual(before.score.faultsDb.toSpliced(DROPOUT, 1));
});

test('erasing silences clicks and dropouts, but frees a chord from a beep above it', () => {
  const { faultsDb } = repair(clean, FAULTS, 'erase').score;
  FAULTS.forEach(({ kind }, index) => {
    if (kind === 'beep') expect(faultsDb[index]).toBeGreaterThan(30);
    else expect(faultsDb[index]).toBeCloseTo(0, 1);
  });
});
