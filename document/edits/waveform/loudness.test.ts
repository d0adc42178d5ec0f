import { expect, test } from 'vitest';
import { loudnessLufs } from '../../../dsp/metrics/loudness.ts';
import { differenceDb } from '../../../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../../../dsp/testing/signals.ts';
import { applied } from '../../testing/apply-edits.ts';
import { loudnessEdit } from './loudness.ts';

const sine = (n: number) => Math.sin((2 * Math.PI * 997 * n) / RATE);

test('a sine at −23 LUFS has an amplitude of 0.1', () => {
  const { channels, remark } = applied(tones(1, 997), loudnessEdit(-23.01));
  expect(Math.max(...channels[0].subarray(0, 5000))).toBeCloseTo(0.1, 3);
  expect(remark).toBeNull();
});

test('the gain does not depend on how the survey is cut up', () => {
  const rumble = mono(RATE, (n) => 0.3 + 0.4 * Math.sin(n / 300) + 0.01 * sine(n));
  for (const edit of [loudnessEdit(-30), loudnessEdit(0)]) {
    const [whole, cut] = [RATE, 1777].map((length) => applied(rumble, edit, length).channels[0]);
    expect(differenceDb(cut, whole)).toBeLessThan(-100);
  }
});

test('passages that the gain lifts over the absolute gate are counted', () => {
  const faint = mono(4 * RATE, (n) => sine(n) * 10 ** ((n < RATE ? -62 : -70) / 20));
  expect(loudnessLufs(applied(faint, loudnessEdit(-23)))).toBeCloseTo(-23, 1);
});

test('the ceiling holds for a peak between the samples, and the shortfall is told', () => {
  const swell = (n: number) => Math.min(n / 500, (RATE - n) / 500, 1);
  const sound = mono(RATE, (n) => 0.1 * swell(n) * Math.sin((Math.PI / 2) * (n + 0.5)));
  const { channels, remark } = applied(sound, loudnessEdit(-1, -6));
  expect(20 * Math.log10(channels[0][1000])).toBeCloseTo(-6 - 3.01, 1);
  expect(remark).toMatch(/reaches −5\.\d LUFS, not −1\.0.*−6\.0 dBTP/);
});

test('the LFE is left out, in the usual order or where a layout puts it', () => {
  const [tone, loud, none] = [tones(1, 997), noise(RATE), mono(RATE, () => 0)].map(
    ({ channels }) => channels[0],
  );
  const first = (channels: Float32Array[], channelMask?: number) =>
    applied({ sampleRate: RATE, channels }, { ...loudnessEdit(-23), channelMask }).channels[0];
  expect(first([tone, none, none, loud, none, none])).toEqual(first([tone]));
  expect(first([tone, none, loud], 0xb)).toEqual(first([tone]));
  expect(first([tone, none, loud])[10]).toBeLessThan(first([tone])[10] / 1.5);
});

test('a sound under the gate is left alone, and a short one is measured whole', () => {
  const hiss = mono(RATE, (n) => 1e-5 * sine(n));
  expect(applied(hiss, loudnessEdit())).toEqual({
    ...hiss,
    remark: expect.stringMatching(/silent/),
  });
  const short = applied(tones(0.1, 997), loudnessEdit(-20));
  expect(loudnessLufs(short)).toBeCloseTo(-20, 1);
  expect(short.remark).toMatch(/shorter than/);
});
