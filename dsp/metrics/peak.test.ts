import { expect, test } from 'vitest';
import { toDb } from '../decibels.ts';
import { readerOf } from '../sound.ts';
import { mono } from '../testing/signals.ts';
import { truePeak } from './peak.ts';

test.each([0.01, 0.1, 0.125, 0.2, 0.25, 1 / 3, 0.4, 0.45])(
  'a burst at %f of the sample rate shows its height wherever its crest falls',
  (cycles) => {
    for (let offset = 0; offset < 1; offset += 1 / 16) {
      const burst = mono(1000, (n) => {
        const time = n - 500 - offset;
        return -Math.exp(-((time / 60) ** 2)) * Math.cos(2 * Math.PI * cycles * time);
      });
      const peak = truePeak(readerOf(burst), 0, { start: 0, end: 1000 });
      expect(Math.abs(toDb(peak))).toBeLessThan(0.05);
    }
  },
);
