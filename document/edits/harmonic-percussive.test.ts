import { expect, test } from 'vitest';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { rendered } from '../testing/edits.ts';
import { medianOfNine } from './median-of-nine.ts';
import { separationEdit } from './harmonic-percussive.ts';

const [chord] = tones(2, 440, 1250, 3000).channels;
const [clicks] = mono(2 * RATE, (n) => (n % 15000 === 7000 ? 8 : 0)).channels;
const mixture = mono(2 * RATE, (n) => chord[n] + clicks[n]);
const inner = (samples) => samples.subarray(10000, -10000);
const kept = (part) =>
  rendered(mixture, { algorithm: 'original' }, [separationEdit(part)]).sound.channels[0];

test('a chord and clicks come apart, and the parts add up to the whole', () => {
  const [tonal, percussive] = [kept('tonal'), kept('percussive')];
  expect(differenceDb(inner(tonal), inner(chord))).toBeLessThan(-25);
  expect(differenceDb(inner(percussive), inner(clicks))).toBeLessThan(-10);
  const sum = tonal.map((sample, n) => sample + percussive[n]);
  expect(differenceDb(sum, mixture.channels[0])).toBeLessThan(-55);
});

test('the median of nine rows is the fifth of their sorted values', () => {
  const rows = Array.from({ length: 9 }, (_, seed) => noise(500, seed).channels[0].map(Math.abs));
  const medians = new Float32Array(500);
  medianOfNine(rows, medians);
  expect(medians).toEqual(
    medians.map((_, n) => rows.map((row) => row[n]).sort((a, b) => a - b)[4]),
  );
});
