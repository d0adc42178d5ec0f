import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { mostDifferentStart } from './close-up.ts';
import { findPatches, PATCHES } from './patches.ts';
import { cellAt } from './spectrogram.ts';

const { at, objections } = student(PATCHES, findPatches);

test('PGHI keeps the magnitude, though the waveforms differ by more than the sound itself', () => {
  expect(at().errorDb).toBeLessThan(-18);
  expect(at().waveformErrorDb).toBeGreaterThan(0);
});

test('with one patch, any angle leaves E under −25 dB', () => {
  for (const angle of [30, 60, 90, 120, 150, 180]) {
    const { errorDb, waveformErrorDb } = at(`maker=hand&angle=${angle}`);
    expect(errorDb).toBeLessThan(-25);
    // A turn by θ moves every point by 2·sin(θ/2) of its size.
    expect(waveformErrorDb).toBeCloseTo(20 * Math.log10(2 * Math.sin((angle * Math.PI) / 360)), 0);
  }
});

test('8 patches at 180° leave a gap at each border, and none between', () => {
  const { after, before } = at('maker=hand&angle=180&patches=8');
  const changeAt = (patches) => {
    const { frame } = cellAt(after, (PATCHES.seconds * patches) / 8, 0);
    const energyDb = ({ values, bins }) =>
      10 *
      Math.log10(
        values
          .subarray(frame * bins, (frame + 1) * bins)
          .reduce((sum, level) => sum + 10 ** (level / 10), 0),
      );
    return energyDb(after) - energyDb(before);
  };
  for (let border = 1; border < 8; border++) {
    expect(changeAt(border)).toBeLessThan(-1.4);
    expect(Math.abs(changeAt(border - 0.5))).toBeLessThan(0.1);
  }
});

test.each(['', 'maker=hand&patches=2', 'maker=hand&patches=40'])(
  'the close-up lies where the waveforms differ (%s)',
  (address) => {
    const { document, result } = at(address);
    const [a, b] = [document.source.channels[0], result.channels[0]];
    const start = mostDifferentStart(a, b, 320);
    const [x, y] = [a, b].map((samples) => samples.subarray(start, start + 320));
    expect(differenceDb(y, x)).toBeGreaterThan(0);
  },
);

test('the exercise needs one patch, turned by half a cycle', () => {
  expect(objections('same-magnitude')).toHaveLength(2);
  expect(objections('same-magnitude', 'maker=hand&angle=180')).toEqual([]);
});

test('the borders of PGHI’s patches lie where the sound is quiet', () => {
  const { phaseError, before } = at();
  const { values, bins, mask } = phaseError;
  const cells = [...values.keys()].filter((cell) => cell >= bins && mask[cell] > 0);
  const borders = cells.filter(
    (cell) => Math.cos(((values[cell] - values[cell - bins]) * Math.PI) / 180) < 0,
  );
  const meanPower = (some) =>
    some.reduce((sum, cell) => sum + 10 ** (before.values[cell] / 10), 0) / some.length;
  expect(meanPower(borders)).toBeLessThan(meanPower(cells) / 4);
});
