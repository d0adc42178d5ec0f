import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { readPadded } from '../../dsp/sound.ts';
import { cellAt, levelAt } from './spectrogram.ts';
import { analyseSound, frameOf, STFT, valleysDb } from './stft.ts';

const { at, objections } = student(STFT, analyseSound);

test('a column is the formula’s sum over the frame that is played', () => {
  const analysis = at();
  const { frame, bin } = cellAt(analysis.levels, 0.15, 400);
  const { samples, window } = frameOf(analysis, frame);
  const x = new Float32Array(512);
  readPadded(analysis.sound.channels[0], frame * analysis.settings.hop - 256, x);
  expect(samples).toEqual(x.map((sample, l) => sample * window[l]));
  const [real, imaginary] = [Math.cos, Math.sin].map((wave) =>
    samples.reduce((sum, sample, l) => sum + sample * wave((2 * Math.PI * bin * l) / 512), 0),
  );
  // A full-scale sine sums to half of the window's area, which is 256.
  const levelDb = 20 * Math.log10(Math.hypot(real, imaginary) / 128);
  expect(levelAt(analysis.levels, 0.15, 400)).toBeCloseTo(levelDb, 2);
});

test('on the clicks the spectrum rises where the tones have nothing', () => {
  const { levels } = at();
  expect(levelAt(levels, 0.29, 900)).toBeGreaterThan(levelAt(levels, 0.15, 900) + 40);
});

test('16 ms parts the clicks, 128 ms the tones, and no length parts both', () => {
  expect(valleysDb(at('window=256').levels).clicks).toBeGreaterThan(20);
  expect(valleysDb(at('window=2048').levels).tones).toBeGreaterThan(20);
  for (const window of STFT.fields.window.values) {
    const { tones, clicks } = valleysDb(at(`window=${window}`).levels);
    expect(Math.min(tones, clicks)).toBeLessThan(3);
  }
});

test('each exercise needs its own window, and the test signal', () => {
  expect(objections('tones')).toHaveLength(1);
  expect(objections('clicks')).toHaveLength(1);
  expect(objections('tones', 'window=1024')).toEqual([]);
  expect(objections('clicks', 'window=256')).toEqual([]);
  expect(objections('clicks', 'window=256&sound=Speech')[0]).toMatch(/set on the sound/);
});
