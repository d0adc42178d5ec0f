import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainKernels } from '../kernels/plain/index.ts';
import { copyInto } from '../kernels/plane.ts';
import { createSimdKernels } from '../kernels/simd/index.ts';
import { noise } from '../testing/signals.ts';
import { hopRange, poorOverlapWarning, SHORTEST_WINDOW } from './hops.ts';
import { WINDOW_NAMES } from './settings.ts';
import { createStft } from './stft.ts';

const simd = createSimdKernels(2 ** 27);

function distanceDb(actual, expected) {
  let [error, energy] = [0, 0];
  expected.forEach((value, index) => {
    error += (actual[index] - value) ** 2;
    energy += value ** 2;
  });
  return 10 * Math.log10(error / energy);
}

describe.each([simd, plainKernels])('$name', (kernels) => {
  const sizes = [32, 33, 34, 48, 80, 97, 144, 240, 400, 441, 800, 1000, 1102, 1103, 1200];
  test.each([...sizes.map((size) => [size, size]), [2048, 1102], [512, 401], [1103, 275]])(
    'FFT size %i with a window of %i follows the definition',
    (fftSize, winLength) =>
      kernels.scoped(() => {
        const settings = { window: 'hamming', fftSize, winLength, hop: 8 } as const;
        const { grid, analyse } = createStft(kernels, settings);
        const signal = copyInto(kernels, noise(grid.windowLength + 3).channels[0]);
        const spectrum = kernels.allocate(2 * grid.stride);
        analyse(0, signal, 3, spectrum);

        const expected = new Float64Array(2 * grid.stride);
        const first = ((fftSize - winLength) >> 1) - (fftSize >> 1);
        for (let n = 0; n < winLength; n++) {
          const height = 0.54 - 0.46 * Math.cos((2 * Math.PI * n) / winLength);
          const sample = signal[3 + grid.windowLength / 2 + first + n];
          const weighted = (sample * height) / (0.27 * winLength);
          for (let bin = 0; bin < grid.bins; bin++) {
            const angle = (2 * Math.PI * bin * (first + n)) / fftSize;
            expected[bin] += weighted * Math.cos(angle);
            expected[grid.stride + bin] -= weighted * Math.sin(angle);
          }
        }
        expect(distanceDb(spectrum, expected)).toBeLessThan(-125);
      }),
  );
});

/** The error over one hop that every frame covers, which by periodicity stands for them all. */
function roundTripDb(kernels, settings) {
  return kernels.scoped(() => {
    const { grid, analyse, synthesiseAdd } = createStft(kernels, settings);
    const frames = grid.overlap + 4;
    const length = (frames - 1) * grid.hop + grid.windowLength;
    const signal = copyInto(kernels, noise(length).channels[0]);
    const [spectrum, sum] = [kernels.allocate(2 * grid.stride), kernels.allocate(length)];
    for (let frame = 0; frame < frames; frame++) {
      analyse(frame, signal, frame * grid.hop, spectrum);
      synthesiseAdd(frame, spectrum, sum, frame * grid.hop);
    }
    const inner = (samples) => samples.subarray(grid.windowLength, frames * grid.hop);
    return distanceDb(inner(sum), inner(signal));
  });
}

const share = fc.oneof(
  fc.constantFrom(0, 1),
  fc.nat(1000).map((count) => count / 1000),
);
const accepted = fc
  .tuple(fc.constantFrom(...WINDOW_NAMES), share, share, share)
  .map(([window, size, length, step]) => {
    const fftSize = Math.round(32 * 2048 ** size);
    const winLength = Math.round(SHORTEST_WINDOW + length * (fftSize - SHORTEST_WINDOW));
    const { min, max } = hopRange({ window, fftSize, winLength });
    return { window, fftSize, winLength, hop: Math.round(min + step * (max - min)) };
  });

test.each([
  [simd.name, simd, 300],
  [plainKernels.name, plainKernels, 25],
])(
  'on %s the round trip is exact for any size, window, length and hop',
  (_, kernels, numRuns) => {
    const isExact = (settings) => roundTripDb(kernels, settings) < -100;
    fc.assert(fc.property(accepted, isExact), { seed: 14, numRuns });
  },
  30_000,
);

test.each(WINDOW_NAMES)('the largest odd size is exact at the longest hop of %s', (window) => {
  const settings = { window, fftSize: 65535 };
  expect(roundTripDb(simd, { ...settings, hop: hopRange(settings).max })).toBeLessThan(-100);
});

test('a hop is refused only where the windows leave a gap, and warned of past half a window', () => {
  expect(hopRange({ window: 'hamming', fftSize: 512 })).toEqual({ min: 1, max: 512 });
  expect(hopRange({ window: 'hann', fftSize: 2048, winLength: 400 }).max).toBe(376);
  expect(poorOverlapWarning({ window: 'hann', fftSize: 512, hop: 256 })).toBeNull();
  expect(poorOverlapWarning({ window: 'hann', fftSize: 512, hop: 320 })).toMatch(/only 38%/);
});
