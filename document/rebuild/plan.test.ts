import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { FFT_SIZES } from '../../dsp/transform/settings.ts';
import { RATE, tones } from '../../dsp/testing/signals.ts';
import { rendered } from '../testing/edits.ts';
import { planBlocks } from './plan.ts';

test('blocks make every sample and measure every frame exactly once', () => {
  const property = fc.property(
    fc.constantFrom(...FFT_SIZES),
    fc.double({ min: 1 / 32, max: 1 / 2, noNaN: true }),
    fc.integer({ min: 1, max: 2e7 }),
    (fftSize, share, length) => {
      const blocks = planBlocks(
        { ...DEFAULT_SETTINGS, fftSize, hop: Math.round(fftSize * share) },
        length,
      );
      expect([blocks[0].samples.start, blocks.at(-1).samples.end]).toEqual([0, length]);
      blocks.slice(1).forEach((block, index) => {
        expect(block.samples.start).toBe(blocks[index].samples.end);
        expect(block.measured.start).toBe(blocks[index].measured.end);
        expect(block.samples.end).toBeGreaterThan(block.samples.start);
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test.each(['pghi', 'rtpghi', 'spsi', 'rtisi', 'hybrid', 'best'])(
  'with %s a steady tone keeps its level across the border of two blocks',
  (algorithm) => {
    const border = planBlocks(DEFAULT_SETTINGS, 7 * RATE)[1].samples.start;
    const [samples] = rendered(tones(7, 2205), { algorithm, iterations: 8 }).sound.channels;
    for (let start = border - 4000; start < border + 4000; start += 20) {
      const period = samples.subarray(start, start + 20);
      const amplitude = Math.sqrt(period.reduce((sum, sample) => sum + sample * sample, 0) / 10);
      expect(Math.abs(20 * Math.log10(amplitude / 0.25))).toBeLessThan(0.2);
    }
  },
);
