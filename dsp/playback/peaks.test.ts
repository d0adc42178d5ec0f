import { expect, test } from 'vitest';
import { Peaks } from './peaks.ts';

test('a single antiphase click shows in its column, in both directions', () => {
  const channels = [0.5, -0.5].map((x) => new Float32Array(10_007).fill(x, 10_006));
  const peaks = new Peaks({ sampleRate: 8000, channels }, 10_007, 4);
  expect(peaks.update(Infinity)).toBe(true);
  expect([...peaks.highs]).toEqual([0, 0, 0, 0.5]);
  expect([...peaks.lows]).toEqual([0, 0, 0, -0.5]);
});

test('changed samples are measured again, a slice at a time', () => {
  const samples = new Float32Array(400).fill(1);
  const peaks = new Peaks({ sampleRate: 8000, channels: [samples] }, 400, 4);
  peaks.update(Infinity);
  samples.fill(0.25, 100, 300);
  peaks.invalidate({ start: 100, end: 300 });
  expect(peaks.update(100)).toBe(false);
  expect([...peaks.highs]).toEqual([1, 0.25, 1, 1]);
  expect(peaks.update(100)).toBe(true);
  expect([...peaks.highs]).toEqual([1, 0.25, 0.25, 1]);
});
