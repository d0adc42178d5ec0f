import { expect, test } from 'vitest';
import { createKernels } from '../../dsp/kernels/default.ts';
import { plainKernels } from '../../dsp/kernels/plain/index.ts';
import { solvePghi } from '../../dsp/retrieval/pghi.ts';
import { WINDOW_NAMES } from '../../dsp/transform/settings.ts';
import { mono, noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { rendered } from '../../document/testing/edits.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { estimatedOffsets, mismatch, trueOffsets } from './gradients-offsets.ts';
import { problemOf, resynthesise } from './resynthesis.ts';

const [fftSize, hop] = [512, 64];
const problemFor = (sound, window) =>
  problemOf(createStft(plainKernels, { window, fftSize, hop }), sound.channels[0]);
const indexOf = ({ frames, transform }, frame, bin) =>
  (frame - frames.start) * transform.grid.stride + bin;

test.each(WINDOW_NAMES)('under a %s window, bins beside a tone point at its frequency', (name) => {
  const problem = problemFor(tones(0.1, 3000), name);
  for (const bin of [34, 35]) {
    const expected = 3000 - (bin * RATE) / fftSize;
    const at = indexOf(problem, 30, bin);
    expect(Math.abs(trueOffsets(problem, RATE).hertz[at] - expected)).toBeLessThan(0.5);
    expect(estimatedOffsets(problem, RATE).hertz[at] / expected).toBeCloseTo(1, 0);
  }
});

test('frames beside a click point at its moment', () => {
  const click = mono(4000, (n) => (n === 2000 ? 1 : 0));
  const problem = problemFor(click, 'gauss');
  for (const offsets of [trueOffsets, estimatedOffsets].map((find) => find(problem, RATE))) {
    for (const frame of [30, 31, 33]) {
      const samples = offsets.seconds[indexOf(problem, frame, 100)] * RATE;
      expect(samples).toBeCloseTo(2000 - frame * hop, 1);
    }
  }
});

test('a click has no frequency offset in any bin, on the fast kernels too', () => {
  const transform = createStft(createKernels(2 ** 24), { window: 'gauss', fftSize, hop });
  const problem = problemOf(transform, mono(4000, (n) => (n === 2000 ? 1 : 0)).channels[0]);
  const start = indexOf(problem, 31, 0);
  const row = estimatedOffsets(problem, RATE).hertz.subarray(start, start + fftSize / 2);
  expect(Math.max(...row.map(Math.abs))).toBeLessThan(0.1);
});

test('for a chirp, the estimate is nearest to the truth under the Gaussian', () => {
  const chirp = mono(8000, (n) => Math.sin(0.3 * n + 2e-5 * n * n) * Math.sin(n / 2546.5) ** 2);
  const [gauss, ...others] = WINDOW_NAMES.map((name) => {
    const problem = problemFor(chirp, name);
    const [truth, estimate] = [trueOffsets, estimatedOffsets].map((find) => find(problem, RATE));
    return mismatch(truth.hertz, estimate.hertz, problem.magnitudes.data);
  });
  expect(gauss).toBeLessThan(Math.min(...others));
});

test('silence has no mismatch to report', () => {
  const zeros = new Float32Array(8);
  expect(mismatch(zeros, zeros, zeros)).toBeNull();
});

test('the error of the sound that is heard is the one that the editor reports', () => {
  const sound = noise(8000);
  const problem = problemFor(sound, 'hann');
  const { errorDb } = resynthesise(problem, solvePghi(problem, { seed: 1 }).spectra);
  const inEditor = rendered(sound, { window: 'hann', fftSize, hop }).errorDb;
  expect(Math.abs(errorDb - inEditor)).toBeLessThan(0.5);
});
