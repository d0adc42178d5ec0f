import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { energyDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';
import { pitchEdit } from './pitch.ts';
import { stretchEdit } from './stretch.ts';

const powerDb = (samples: Float32Array) => energyDb(samples) - 10 * Math.log10(samples.length);

function hertzOf(samples: Float32Array) {
  const crossings = [];
  for (let n = Math.floor(samples.length / 4); n < 0.75 * samples.length; n++) {
    const [a, b] = [samples[n - 1], samples[n]];
    if (a < 0 && b >= 0) crossings.push(n - b / (b - a));
  }
  return (RATE * (crossings.length - 1)) / (crossings[crossings.length - 1] - crossings[0]);
}

function excerpt(name: string) {
  const { sound } = readWav(readFileSync(`public/samples/${name}.wav`));
  return { ...sound, channels: [sound.channels[0].slice(0, 30001)] };
}

test.each([
  [0.25, 0],
  [1.37, 0],
  [4, 0],
  [1, -24],
  [1, 3.5],
  [1, 24],
  [2, -12],
])('a tone stretched by %d and shifted by %d has its pitch, level and length', (ratio, shift) => {
  const source = tones(0.6, 440);
  const [result] = rendered(source, {}, [stretchEdit(ratio), pitchEdit(shift)]).sound.channels;
  expect(result.length).toBe(Math.round(0.6 * RATE * ratio));
  expect(Math.abs(1200 * Math.log2(hertzOf(result) / 440) - 100 * shift)).toBeLessThan(5);
  expect(Math.abs(powerDb(result) - powerDb(source.channels[0]))).toBeLessThan(1);
});

test.each([
  ['speech', excerpt('speech')],
  ['drums', excerpt('tabla')],
  ['noise', noise(30001)],
])('%s keeps its level at the extremes', (_, source) => {
  for (const edit of [stretchEdit(0.25), stretchEdit(4), pitchEdit(-24)]) {
    const [result] = rendered(source, {}, [edit]).sound.channels;
    expect(Math.abs(powerDb(result) - powerDb(source.channels[0]))).toBeLessThan(1);
  }
});

test('a click stretched fourfold stays within 5 ms of its place', () => {
  const click = mono(10000, (n) => (n === 5000 ? 1 : 0));
  const [result] = rendered(click, {}, [stretchEdit(4)]).sound.channels;
  expect(energyDb(result.subarray(20000 - 220, 20000 + 220))).toBeGreaterThan(energyDb(result) - 1);
});

test('a tone shifted past the Nyquist frequency does not fold back', () => {
  const [result] = rendered(tones(0.5, 15000), {}, [pitchEdit(12)]).sound.channels;
  expect(powerDb(result.subarray(6000, 16000))).toBeLessThan(-80);
});

test('an earlier edit moves with the sound, also when rebuilding only where edited', () => {
  const region = box({ startSeconds: 0.3, lowHz: 2800, highHz: 3200 });
  const erase = { kind: 'erase', ...EVERY_CHANNEL, strength: 1, region } as const;
  const edits = [erase, stretchEdit(2), pitchEdit(12)];
  const [result] = rendered(tones(0.6, 3000), { rebuild: 'edited' }, edits).sound.channels;
  expect(levelDb(result.subarray(0.35 * RATE, 0.5 * RATE), 6000)).toBeCloseTo(-12, 0);
  expect(levelDb(result.subarray(0.7 * RATE, RATE), 6000)).toBeLessThan(-80);
});

test('a result past the size limit is refused', () => {
  const edits = Array.from({ length: 7 }, () => stretchEdit(4));
  expect(() => rendered(noise(RATE), {}, edits)).toThrow(/too long/);
});
