import { expect, test } from 'vitest';
import { render } from '../../document/render.ts';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { invertMel, MEL } from './mel.ts';
import { levelAt } from './spectrogram.ts';

const { at, objections } = student(MEL, invertMel);

/** How far the level moves over 100 Hz, about one harmonic, on average over a range. */
function rippleDb(levels, lowHz, highHz) {
  const swings = [];
  for (let hertz = lowHz; hertz < highHz; hertz += 100) {
    const part = [0, 15, 30, 45, 60, 75, 90].map((more) => levelAt(levels, 1.52, hertz + more));
    swings.push(Math.max(...part) - Math.min(...part));
  }
  return swings.reduce((a, b) => a + b) / swings.length;
}

test('80 bands keep the low harmonics, and run the high ones together', () => {
  const { original, banded } = at();
  expect(rippleDb(banded, 100, 700)).toBeGreaterThan(6);
  expect(rippleDb(banded, 2500, 3900)).toBeLessThan(4);
  expect(rippleDb(original, 2500, 3900)).toBeGreaterThan(8);
});

test('64 iterations lower the error in the bands by over 10 dB, and E by far less', () => {
  const [before, after] = [at(), at('iterations=64')];
  const bandGainDb = before.melErrorDb - after.melErrorDb;
  expect(bandGainDb).toBeGreaterThan(10);
  expect(before.errorDb - after.errorDb).toBeLessThan(bandGainDb / 2);
});

test.each(MEL.fields.iterations.values)('10 bands stay above −10 dB after %i rounds', (count) => {
  expect(at(`bands=10&iterations=${count}`).errorDb).toBeGreaterThan(-10);
});

test.each(['', 'iterations=16'])('Lab finds the same E (%s)', (address) => {
  const { sound, settings, errorDb } = at(address);
  expect(render({ source: sound, settings, edits: [] }).errorDb).toBeCloseTo(errorDb, 1);
});

test('the exercise needs few bands and many iterations', () => {
  expect(objections('same-bands')).toHaveLength(2);
  expect(objections('same-bands', 'bands=10&iterations=64')).toEqual([]);
});
