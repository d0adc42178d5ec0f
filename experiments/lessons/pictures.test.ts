import { expect, test } from 'vitest';
import { fromDb } from '../../dsp/decibels.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { DRAWINGS } from './pictures-drawings.ts';
import { roundTrip } from './pictures.ts';

const trip = (marks) => roundTrip({ marks, iterations: 16 }, defaultKernels());

test('E is the distance between the two pictures that are shown', () => {
  const { drawn, returned, errorDb } = trip(DRAWINGS.line);
  const distanceDb = differenceDb(returned.values.map(fromDb), drawn.values.map(fromDb));
  expect(errorDb).toBeCloseTo(distanceDb, 1);
});

test('an empty sheet is silent and has no error', () => {
  const { heard, errorDb } = trip([]);
  expect(errorDb).toBeNull();
  expect(heard.channels[0].every((sample) => sample === 0)).toBe(true);
});
