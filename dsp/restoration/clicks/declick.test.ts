import { describe, expect, test } from 'vitest';
import { uniform } from '../../random.ts';
import { readerOf } from '../../sound.ts';
import { differenceDb } from '../../testing/measure.ts';
import { clicksIn, declicked } from './declick.ts';

const signal = (rate: number, at: (seconds: number, n: number) => number, seconds = 1) =>
  new Float32Array(rate * seconds).map((_, n) => at(n / rate, n));
const hiss = (n: number) => uniform(3, n) - 0.5;
const chord = (seconds: number, n: number) =>
  [220, 277, 330, 1760].reduce(
    (sum, hertz) => sum + 0.1 * Math.sin(2 * Math.PI * hertz * seconds),
    1e-3 * hiss(n),
  );
const reader = (samples: Float32Array, sampleRate: number) =>
  readerOf({ sampleRate, channels: [samples] });
const mended = (samples: Float32Array, rate: number, span = { start: 0, end: samples.length }) =>
  declicked(reader(samples, rate), 0, span);

describe.each([8000, 16000, 44100, 96000])('at %i Hz', (rate) => {
  const clean = signal(rate, chord);
  const clicks = [0.1, 0.3, 0.303, 0.55, 0.8].map((seconds, index) => {
    const start = Math.round(seconds * rate);
    return { start, end: start + Math.max(Math.round(index * 0.0005 * rate), 1) };
  });
  const damaged = clean.slice();
  for (const { start, end } of clicks) {
    for (let n = start; n < end; n++) damaged[n] += (n % 3 ? 0.3 : -0.4) + 0.3 * hiss(7 * n);
  }

  test('clicks of one sample to 2 ms go, and no sample 1 ms from one changes', () => {
    const result = mended(damaged, rate);
    expect(differenceDb(result, clean)).toBeLessThan(-55);
    const isNear = (n: number) =>
      clicks.some(({ start, end }) => n > start - rate / 1000 && n < end + rate / 1000);
    const isBetweenPair = (n: number) => n > clicks[1].start && n < clicks[2].end;
    expect(
      result.findIndex((sample, n) => sample !== damaged[n] && !isNear(n) && !isBetweenPair(n)),
    ).toBe(-1);
  });

  test('spans that meet inside a click fit together, and list it once', () => {
    const middle = clicks[3].start + 3;
    const spans = [
      { start: 0, end: middle },
      { start: middle, end: rate },
    ];
    const joined = Float32Array.from(spans.flatMap((span) => [...mended(damaged, rate, span)]));
    expect(differenceDb(joined, mended(damaged, rate))).toBeLessThan(-100);
    const starts = spans
      .flatMap((span) => clicksIn(reader(damaged, rate), 0, span))
      .map(({ start }) => start);
    expect(starts.filter((start) => Math.abs(start - middle) < rate / 100)).toEqual([
      clicks[3].start,
    ]);
  });
});

test.each([
  ['silence', () => 0],
  ['noise', (_, n) => hiss(n)],
  ['a sound that starts and stops at full swing', (seconds) => 0.5 * Math.cos(2000 * seconds)],
  [
    'drum hits',
    (seconds, n) =>
      Math.exp(-60 * (seconds % 0.25)) * (hiss(n) + 0.4 * Math.cos(900 * (seconds % 0.25))),
  ],
  ['a square wave', (seconds) => ((110 * seconds) % 1 < 0.5 ? 0.5 : -0.5)],
  ['a sawtooth', (seconds) => ((55 * seconds) % 1) - 0.5],
  ['a narrow pulse wave', (seconds) => ((98 * seconds) % 1 < 0.05 ? 0.5 : 0)],
  [
    'a sine that is clipped throughout',
    (seconds) => Math.max(Math.min(9 * Math.sin(1500 * seconds), 1), -1),
  ],
  ['a dropout', (seconds, n) => (seconds > 0.5 && seconds < 0.53 ? 0 : chord(seconds, n))],
])('%s comes back bit for bit', (_, at) => {
  const samples = signal(44100, at);
  expect(mended(samples, 44100).findIndex((sample, n) => !Object.is(sample, samples[n]))).toBe(-1);
});

test('one sample gives a number', () => {
  expect([...mended(Float32Array.of(0.5), 44100)].every(Number.isFinite)).toBe(true);
});
