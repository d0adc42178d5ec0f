import { expect, test } from 'vitest';
import { fadeEnds } from './fades.ts';

test('both ends of a loop fade by a raised cosine of 5 ms', () => {
  const samples = new Float32Array(1000).fill(1);
  fadeEnds(samples, 48000);
  const wanted = [0, 0.14645, 0.5, 0.85355, 1].map((gain) => expect.closeTo(gain, 4));
  expect([0, 60, 120, 180, 240].map((at) => samples[at])).toEqual(wanted);
  expect(samples.toReversed()).toEqual(samples);
});
