import { expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { pictureAt } from './resolution.ts';

/** How far the level halfway between two places lies under that at the first. */
function dipDb(criticalHz, [t0, f0], [t1, f1]) {
  const { values, frames, bins, seconds, hertz } = pictureAt({ criticalHz }, defaultKernels());
  const cell = (value, [low, high], count) => Math.floor((count * (value - low)) / (high - low));
  const at = (t, f) => values[cell(t, seconds, frames) * bins + cell(f, hertz, bins)];
  return at(t0, f0) - at((t0 + t1) / 2, (f0 + f1) / 2);
}

test('a long window separates the tones, a short one the clicks, and neither does both', () => {
  const tones = [
    [0.1, 400],
    [0.1, 460],
  ];
  const clicks = [
    [0.29, 1000],
    [0.305, 1000],
  ];
  expect(dipDb(20, ...tones)).toBeGreaterThan(15);
  expect(dipDb(20, ...clicks)).toBeLessThan(1);
  expect(dipDb(250, ...clicks)).toBeGreaterThan(15);
  expect(dipDb(250, ...tones)).toBeLessThan(1);
});
