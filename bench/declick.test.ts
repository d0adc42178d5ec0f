import { expect, test } from 'vitest';
import { differenceDb } from '../dsp/testing/measure.ts';
import { mean, recording, RECORDINGS } from './corpus.ts';
import { declicked, trial } from './declick.ts';

test('Declick brings the corpus to a mean SNR of 45 dB, and finds 95% of the loud clicks', () => {
  const trials = RECORDINGS.map((name, index) => trial(recording(name), { seed: 900 + index }));
  expect(mean(trials.map(({ mendedDb }) => mendedDb))).toBeGreaterThan(45);
  expect(mean(trials.map(({ foundPercent }) => foundPercent))).toBeGreaterThan(95);
});

test.each(['percussion', 'tabla', 'speech'])('clean %s comes back bit for bit', (name) => {
  const sound = recording(name);
  expect(differenceDb(declicked(sound).channels[0], sound.channels[0])).toBe(-Infinity);
});
