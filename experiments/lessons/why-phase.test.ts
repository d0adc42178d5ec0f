import { expect, test } from 'vitest';
import { lessonSound, student } from '../../e2e/fixtures/lesson-trials.ts';
import { rendered } from '../../document/testing/edits.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { differenceDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, RATE, tones } from '../../dsp/testing/signals.ts';
import { fitted } from './opening.ts';
import { quarterHops, replacePhase, WHY_PHASE } from './why-phase.ts';

const tabla = lessonSound('Tabla', WHY_PHASE.seconds);
const { at, objections } = student(WHY_PHASE, (trial, kernels) =>
  replacePhase({ ...trial, lender: tabla }, kernels),
);

function correlation(a, b) {
  const centred = (x) => {
    const mean = x.reduce((sum, value) => sum + value) / x.length;
    return x.map((value) => value - mean);
  };
  const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
  const [x, y] = [a, b].map(centred);
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

/** The RMS of each 25 ms. */
const envelope = ({ channels: [samples] }) =>
  Array.from({ length: samples.length / 400 }, (_, i) =>
    Math.hypot(...samples.subarray(400 * i, 400 * (i + 1))),
  );

test.each(['original', 'zero'])('%s phase sounds as it does in Lab', (algorithm) => {
  const { original, result } = at(`phase=${algorithm}`);
  const expected = rendered(original, { ...quarterHops(512), algorithm }).sound;
  expect(differenceDb(result.channels[0], expected.channels[0])).toBeLessThan(-60);
});

test.each([256, 512])('with zero phase and a window of %i, the result repeats each hop', (size) => {
  const repeats = ({ channels: [x] }) => correlation(x.slice(size / 4), x.slice(0, -size / 4));
  const { result, original } = at(`window=${size}`);
  expect(repeats(result)).toBeGreaterThan(0.8);
  expect(repeats(original)).toBeLessThan(0.3);
});

test('random phase keeps the loudness of the words, with E above −10 dB', () => {
  const { original, result, errorDb } = at('phase=random');
  expect(correlation(envelope(result), envelope(original))).toBeGreaterThan(0.9);
  expect(errorDb).toBeGreaterThan(-10);
});

test('a swap follows the rhythm of its magnitude in short frames, and of its phase in long', () => {
  const lender = envelope(fitted(tabla, 16000, 48000));
  const lead = ({ result, original }) =>
    correlation(envelope(result), lender) - correlation(envelope(result), envelope(original));
  expect(lead(at('phase=swapped'))).toBeLessThan(-0.5);
  expect(lead(at('phase=swapped&window=16384'))).toBeGreaterThan(0.1);
});

test('a lent phase keeps its pitch at another sample rate, and a short one repeats', () => {
  const lender = { ...mono(4000, (i) => Math.sin((2 * Math.PI * 450 * i) / 2e4)), sampleRate: 2e4 };
  const trial = { sound: tones(0.5, 440, 1300), lender, phase: 'swapped', window: 2048 };
  const end = replacePhase(trial, defaultKernels()).result.channels[0].subarray(0.25 * RATE);
  expect(levelDb(end, 450)).toBeGreaterThan(levelDb(end, 440) + 10);
});

test('the robot needs zero phase and the shortest window', () => {
  expect(objections('robot')).toEqual(['Frames come 125 times a second.']);
  expect(objections('robot', 'window=256&phase=random')).toHaveLength(1);
  expect(objections('robot', 'window=256')).toEqual([]);
});
