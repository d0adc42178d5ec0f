import { expect, test } from 'vitest';
import { chirp, clicks, closeTones, noise } from './signals.ts';

test.each([chirp, clicks, closeTones, noise])(
  '%o is audible, unclipped and starts from silence',
  (make) => {
    const [samples] = make().channels;
    const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    expect(peak).toBeGreaterThan(0.1);
    expect(peak).toBeLessThan(1);
    expect(samples[0]).toBeCloseTo(0, 4);
    expect(samples.at(-1)).toBeCloseTo(0, 4);
  },
);

test('the chirp is half way from 100 Hz to 16 kHz in its middle', () => {
  const { sampleRate, channels } = chirp();
  const second = channels[0].subarray(1.5 * sampleRate, 2.5 * sampleRate);
  const cycles = second.filter((sample, i) => sample >= 0 && second[i - 1] < 0).length;
  expect(Math.abs(cycles - 8050)).toBeLessThanOrEqual(1);
});

test('the noise depends on its seed alone', () => {
  const start = (seed: number) => noise(seed).channels[0].slice(0, 2000);
  expect(start(7)).toEqual(start(7));
  expect(start(7)).not.toEqual(start(8));
});
