import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { levelDb } from '../../dsp/testing/measure.ts';
import { tones } from '../../dsp/testing/signals.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { RESOLUTION, tryLattice } from './resolution.ts';
import { valleysDb } from './stft.ts';

const { at, settingsAt, objections } = student(RESOLUTION, tryLattice);

test('the resolution parts the tones or the clicks, and the ellipse is that of the window', () => {
  const [long, short] = [20, 250].map((hertz) => at(`resolution=${hertz}`));
  expect(valleysDb(long.picture).tones).toBeGreaterThan(15);
  expect(valleysDb(long.picture).clicks).toBeLessThan(1);
  expect(valleysDb(short.picture).clicks).toBeGreaterThan(15);
  expect(valleysDb(short.picture).tones).toBeLessThan(1);
  for (const { windows, shape } of [long, short]) {
    const [g] = windows;
    const moment = (k) => g.reduce((sum, x, l) => sum + x * x * (l - g.length / 2) ** k, 0);
    expect(Math.sqrt(moment(2) / moment(0)) / 44100 / shape.spreadSeconds).toBeCloseTo(1, 1);
    expect(1 / (shape.hopSeconds * shape.binHz) / 5).toBeCloseTo(1, 1);
  }
});

test('at q = 2 the round trip buzzes at the frame rate, and the dual window cures that', () => {
  expect(at('q=2').differenceDb).toBeGreaterThan(-12);
  expect(at('q=2&dual=exact').differenceDb).toBeLessThan(-55);
  const kernels = defaultKernels();
  const trial = { ...settingsAt('q=2'), sound: tones(0.5, 1000) };
  const { returned, shape } = kernels.scoped(() => tryLattice(trial, kernels));
  const [samples] = returned.channels;
  expect(levelDb(samples, 1000 + 1 / shape.hopSeconds)).toBeGreaterThan(
    levelDb(samples, 1000) - 20,
  );
});

test('at D = 10 dB the round trip holds, but PGHI loses 9 dB with either synthesis window', () => {
  expect(at('truncation=10').differenceDb).toBeLessThan(at().differenceDb + 1);
  for (const dual of ['self', 'exact']) {
    expect(at(`truncation=10&dual=${dual}`).errorDb - at().errorDb).toBeCloseTo(9, 0);
  }
});

test('the exercise needs a denser lattice, and refuses the dual window', () => {
  expect(objections('own-dual')).toHaveLength(1);
  expect(objections('own-dual', 'q=2&dual=exact')).toEqual(['Turn the dual window off.']);
  expect(objections('own-dual', 'q=7')).toEqual([]);
});
