import { expect, test } from 'vitest';
import { targetOf } from '../../document/edits/target.ts';
import { defaultKernels } from '../kernels/default.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { readerOf } from '../sound.ts';
import { differenceDb } from '../testing/measure.ts';
import { tones } from '../testing/signals.ts';
import { createStft } from '../transform/stft.ts';
import { ALGORITHMS, parametersOf } from './algorithms.ts';

function solveKnowing(algorithm, knownFrames) {
  const kernels = defaultKernels();
  const source = readerOf(tones(0.5, 700, 2345));
  const transform = createStft(kernels, DEFAULT_SETTINGS);
  const frames = { start: 10, end: 50 };
  const { magnitudes, originals } = targetOf(transform, source, [], 0, frames);
  const knownPhases = originals.map((spectrum, row) => {
    const phase = kernels.allocate(transform.grid.stride);
    kernels.phase(spectrum, phase);
    return row < knownFrames ? phase : null;
  });
  const problem = { transform, frames, length: source.length, magnitudes, originals, knownPhases };
  const parameters = parametersOf({ ...DEFAULT_SETTINGS, algorithm });
  const { spectra } = ALGORITHMS[algorithm].solve(problem, parameters);
  return spectra.map((spectrum, row) => differenceDb(spectrum, originals[row]));
}

test.each(Object.keys(ALGORITHMS))('%s keeps the phases that are known', (algorithm) => {
  expect(Math.max(...solveKnowing(algorithm, 8).slice(0, 8))).toBeLessThan(-90);
});

test.each(['pghi', 'rtpghi'])('%s spreads known phase to the frames after it', (algorithm) => {
  expect(solveKnowing(algorithm, 8)[12]).toBeLessThan(-25);
  expect(solveKnowing(algorithm, 0)[12]).toBeGreaterThan(-10);
});
