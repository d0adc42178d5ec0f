import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { compareGradients, GRADIENTS } from './gradients.ts';
import { cellAt, loudestCell } from './spectrogram.ts';

const { at, objections } = student(GRADIENTS, compareGradients);

test('below a harmonic both slopes point up, and above it down', () => {
  const [{ levels, hertz }] = at();
  const { frame, bin } = loudestCell(levels);
  for (const offsets of [hertz.truth, hertz.estimate]) {
    expect(offsets[frame * levels.bins + bin - 1]).toBeGreaterThan(0);
    expect(offsets[frame * levels.bins + bin + 1]).toBeLessThan(0);
  }
});

test.each(['', 'sound=Clicks'])('the Gaussian has the least step error and E (%s)', (address) => {
  const [gauss, ...others] = at(address);
  for (const other of others) {
    expect(gauss.stepErrorDegrees).toBeLessThan(other.stepErrorDegrees);
    expect(gauss.errorDb).toBeLessThan(other.errorDb);
  }
});

test('on Clicks, Blackman has less mismatch in both columns, yet loses by 70 dB', () => {
  const [gauss, , , blackman] = at('sound=Clicks');
  expect(blackman.hertz.mismatch).toBeLessThan(gauss.hertz.mismatch);
  expect(blackman.milliseconds.mismatch).toBeLessThan(gauss.milliseconds.mismatch);
  expect(blackman.errorDb - gauss.errorDb).toBeGreaterThan(70);
  expect(gauss.stepErrorDegrees).toBeLessThan(0.005);
});

test('the Gaussian errs only in the frames whose cut edge is near a click', () => {
  const [{ levels, milliseconds, settings }] = at('sound=Clicks');
  const { frame, bin } = cellAt(levels, 0.3, 500);
  const errorAt = (step) => {
    const cell = (frame + step) * levels.bins + bin;
    return Math.abs(milliseconds.estimate[cell] - milliseconds.truth[cell]);
  };
  const edge = settings.fftSize / settings.hop / 2;
  for (let step = 2 - edge; step <= edge - 2; step++) expect(errorAt(step)).toBeLessThan(0.01);
  expect(Math.max(errorAt(edge - 1), errorAt(1 - edge))).toBeGreaterThan(10);
});

test('the exercise needs a test signal under the Gaussian', () => {
  expect(objections('exact-slopes')).toHaveLength(1);
  expect(objections('exact-slopes', 'sound=Clicks')).toEqual([]);
});
