import { expect, test } from 'vitest';
import { resampled, resamplerReach } from './resample.ts';
import type { SoundReader } from './sound.ts';

test.each([0.25, 0.919, 1.5, 16])('at speed %f nothing is read beyond the reach', (speed) => {
  let [first, last] = [Infinity, -Infinity];
  const source: SoundReader = {
    sampleRate: 8000,
    channelCount: 1,
    length: 100_000,
    read(_, start, out) {
      [first, last] = [start, start + out.length];
    },
  };
  for (let start = 1000; start < 1020; start++) {
    resampled(source, speed).read(0, start, new Float32Array(37));
    expect(first).toBeGreaterThanOrEqual(start * speed - resamplerReach(speed));
    expect(last).toBeLessThanOrEqual((start + 37) * speed + resamplerReach(speed));
  }
});
