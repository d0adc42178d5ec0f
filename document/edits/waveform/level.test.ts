import { expect, test } from 'vitest';
import { FADE_CURVE_NAMES } from '../../../dsp/fade-curves.ts';
import { differenceDb } from '../../../dsp/testing/measure.ts';
import { mono, noise, RATE } from '../../../dsp/testing/signals.ts';
import { applied } from '../../testing/apply-edits.ts';
import { amplifyEdit } from './amplify.ts';
import { fadeEdit } from './fade.ts';
import { normalizeEdit } from './normalize.ts';

const ones = mono(RATE, () => 1);
const middle = { startSeconds: 0.2, endSeconds: 0.6 };
const [START, END] = [0.2 * RATE, 0.6 * RATE];
const steps = (samples: Float32Array) => samples.slice(1).map((next, n) => next - samples[n]);
const peak = (samples: Float32Array) => samples.reduce((a, b) => Math.max(a, Math.abs(b)), 0);

test('a gain of −6 dB is the product, up to the first and last samples', () => {
  const sound = noise(RATE);
  const product = sound.channels[0].map((sample) => sample * 10 ** (-6 / 20));
  for (const span of [null, { startSeconds: 0, endSeconds: 1 }]) {
    const [result] = applied(sound, amplifyEdit(-6, span)).channels;
    expect(differenceDb(result, product)).toBeLessThan(-140);
  }
});

test('a gain on a span glides inside its ends, however the work is cut up', () => {
  const [gains] = applied(ones, amplifyEdit(-20, middle)).channels;
  expect(new Set([...gains.subarray(0, START), ...gains.subarray(END)])).toEqual(new Set([1]));
  expect(new Set(gains.subarray(START + 221, END - 221))).toEqual(new Set([Math.fround(0.1)]));
  expect(peak(steps(gains))).toBeLessThan(0.007);
  expect(applied(ones, amplifyEdit(-20, middle), 97).channels[0]).toEqual(gains);
});

test('a span of a millisecond still gets the whole gain', () => {
  const edit = amplifyEdit(-40, { startSeconds: 0.5, endSeconds: 0.501 });
  expect(applied(ones, edit).channels[0][RATE / 2 + 22]).toBeCloseTo(0.01, 6);
});

test.each(FADE_CURVE_NAMES)('the %s fade runs smoothly between silence and full level', (curve) => {
  const [rising] = applied(ones, fadeEdit('in', middle, curve), 1000).channels;
  const [falling] = applied(ones, fadeEdit('out', middle, curve)).channels;
  expect([rising[START - 1], rising[START], rising[END]]).toEqual([1, 0, 1]);
  const slopes = steps(rising.slice(START, END + 1));
  expect(slopes.every((slope) => slope >= 0 && slope < 0.001)).toBe(true);
  expect(falling.slice(START, END).reverse()).toEqual(rising.slice(START, END));
  const halfway = { linear: 0.5, cosine: 0.5, 'equal-power': 0.707, exponential: 0.031 };
  expect(rising[(START + END) / 2]).toBeCloseTo(halfway[curve], 3);
});

test('normalising finds a negative peak in any channel, and keeps the balance', () => {
  const [left, right] = [new Float32Array(RATE).fill(0.1), new Float32Array(RATE).fill(0.05)];
  right[40_000] = -0.3;
  const result = applied({ sampleRate: RATE, channels: [left, right] }, normalizeEdit(0));
  expect(result.channels[1][40_000]).toBe(-1);
  expect(result.channels[0][0]).toBeCloseTo(1 / 3, 6);
  expect(result.remark).toBeNull();
});

test('normalising one channel goes by that channel’s peak', () => {
  const channels = [0.1, 0.8].map((level) => new Float32Array(100).fill(level));
  const result = applied({ sampleRate: RATE, channels }, { ...normalizeEdit(-6), channel: 0 });
  expect(result.channels[0][0]).toBeCloseTo(0.501, 3);
});

test('normalising silence leaves it silent, and says so', () => {
  const { channels, remark } = applied(
    mono(100, () => 0),
    normalizeEdit(),
  );
  expect(peak(channels[0])).toBe(0);
  expect(remark).toMatch(/silent/);
});
