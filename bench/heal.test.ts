import { expect, test } from 'vitest';
import { damaged, FAULTS } from '../experiments/damage.ts';
import { filter } from '../dsp/restoration/long-fft.ts';
import { differenceDb } from '../dsp/testing/measure.ts';
import { RATE } from '../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../document/testing/edits.ts';
import { mean, recording } from './corpus.ts';
import { healGaps } from './heal.ts';

test.each([
  [0.02, 29],
  [0.05, 24.5],
])(
  'gaps of %f s, full of loud noise, heal to a mean SNR of %f dB',
  (seconds, leastDb) => {
    expect(mean(healGaps(seconds).map(({ snrDb }) => snrDb))).toBeGreaterThan(leastDb);
  },
  60_000,
);

test('healing brings the band of each fault of the damaged guitar nearer, and the beep by 20 dB', () => {
  const clean = recording('guitar');
  const source = damaged(clean);
  const edits = FAULTS.map((fault) => ({ ...EVERY_CHANNEL, kind: 'heal', region: box(fault) }));
  const { sound } = rendered(source, { rebuild: 'edited' }, edits);
  for (const { kind, startSeconds, endSeconds, lowHz, highHz } of FAULTS) {
    const [wanted, before, after] = [clean, source, sound].map(({ channels: [samples] }) => {
      const near = samples.subarray((startSeconds - 0.05) * RATE, (endSeconds + 0.05) * RATE);
      const inBand = (cycles) => Number(cycles * RATE >= lowHz && cycles * RATE <= highHz);
      return Float32Array.from(filter(Float64Array.from(near), inBand));
    });
    const gainDb = differenceDb(before, wanted) - differenceDb(after, wanted);
    expect(gainDb).toBeGreaterThan(kind === 'dropout' ? 10 : 20);
  }
}, 60_000);
