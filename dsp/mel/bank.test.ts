import { expect, test } from 'vitest';
import { defaultKernels } from '../kernels/default.ts';
import { plainKernels } from '../kernels/plain/index.ts';
import { uniform } from '../random.ts';
import { stftGrid } from '../transform/grid.ts';
import { cornersHz, toMel } from './bank.ts';
import { createMelFilters } from './filters.ts';
import { createGuess } from './guess.ts';

test('the scales pass through their defining points', () => {
  expect(toMel('slaney', 200)).toBeCloseTo(3, 9);
  expect(toMel('slaney', 6400)).toBeCloseTo(42, 9);
  expect(toMel('htk', 1000)).toBeCloseTo(1000, 1);
});

test.each([
  [1024, { scale: 'slaney', bands: 80, lowHz: 55, highHz: 7600, norm: 'area', power: 1 }],
  [400, { scale: 'htk', bands: 128, lowHz: 0, highHz: 8000, norm: 'peak', power: 2 }],
  [33, { scale: 'slaney', bands: 2, lowHz: 0, highHz: 8000, norm: 'area', power: 2 }],
])(
  'at FFT size %i the bands are sums under triangles, and the guess has them',
  (fftSize, design) => {
    for (const kernels of [plainKernels, defaultKernels()]) {
      const grid = stftGrid({ window: 'hann', fftSize, hop: 8 });
      const filters = createMelFilters(kernels, grid, design, 16000);
      const [row, guessed] = [kernels.allocate(grid.stride), kernels.allocate(grid.stride)];
      for (let bin = 0; bin < grid.bins; bin++) row[bin] = 0.5 + uniform(1, bin);
      const [levels, again] = [filters.allocateBands(), filters.allocateBands()];
      filters.levels(row, levels);
      createGuess(filters)(levels, guessed);
      filters.levels(guessed, again);
      expect(guessed.every((value) => value >= 0)).toBe(true);

      const corners = cornersHz(design);
      for (let band = 0; band < design.bands; band++) {
        const [low, centre, high] = corners.subarray(band);
        const sum = row.reduce((total, value, bin) => {
          const hertz = (bin * 16000) / fftSize;
          const weight = Math.min((hertz - low) / (centre - low), (high - hertz) / (high - centre));
          return total + Math.max(weight, 0) * value ** design.power;
        }, 0);
        const height = design.norm === 'area' ? 2 / (high - low) : 1;
        expect(levels[band]).toBeCloseTo((height * sum) ** (1 / design.power), 4);
        expect(Math.abs(again[band] - levels[band])).toBeLessThanOrEqual(0.2 * levels[band]);
      }
    }
  },
);
