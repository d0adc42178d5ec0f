import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { inspect } from '../library/inspect.ts';

const found = (...channels: Float32Array[]) =>
  inspect({ sampleRate: RATE, channels }).findings.map(
    ({ kind, startSeconds, endSeconds, channel }) => [
      kind,
      Math.round(startSeconds * RATE),
      Math.round(endSeconds * RATE),
      channel,
    ],
  );
const chord = (seconds: number) => tones(seconds, 443, 1207).channels[0];

test.each(['bell', 'guitar', 'piano', 'speech', 'tabla'])('nothing is found in %s', (name) => {
  const { sound } = readWav(
    readFileSync(new URL(`../../public/samples/${name}.wav`, import.meta.url)),
  );
  expect(inspect(sound).findings).toEqual([]);
});

test('nothing is found in silence, or in one sample of it', () => {
  expect([found(new Float32Array(RATE)), found(new Float32Array(1))]).toEqual([[], []]);
});

test('a fault names its channel, unless all channels have it', () => {
  const [left, right] = [chord(1), chord(1)];
  for (const samples of [left, right]) samples.fill(0, 30000, 30500)[5000] += 0.4;
  right.fill(0, 20000, 20100)[10000] -= 0.4;
  expect(found(left, right)).toEqual([
    ['click', 5000, 5001, null],
    ['click', 10000, 10001, 1],
    ['dropout', 20000, 20100, 1],
    ['dropout', 30000, 30500, null],
  ]);
});

test('a dropout across the border of two spans is found once, to the sample', () => {
  const [start, end] = [2 ** 18 - 300, 2 ** 18 + 30000];
  expect(found(chord(7).fill(0, start, end))).toEqual([['dropout', start, end, null]]);
});

test('a held value is a dropout, and so is a hole with dither in it', () => {
  const samples = chord(1).fill(0.05, 10000, 10400);
  samples.set(
    noise(900).channels[0].map((sample) => 1e-4 * sample),
    30000,
  );
  const near = (position: number) => expect.closeTo(position, -2);
  expect(found(samples)).toEqual([
    ['dropout', 10000, 10400, null],
    ['dropout', near(30000), near(30900), null],
  ]);
});

test('the rest between a note that has died away and the next is no dropout', () => {
  const notes = chord(2).map((sample, n) => {
    const seconds = (n / RATE) % 0.5;
    return seconds < 0.3 ? sample * Math.exp(-20 * seconds) : 0;
  });
  expect(found(notes)).toEqual([]);
});

test('hum under a long sound is one finding, with its frequency', () => {
  const samples = noise(31 * RATE).channels[0].map((sample, n) => {
    const phase = (2 * Math.PI * 60.05 * n) / RATE;
    return (
      0.02 * sample +
      0.05 * Math.sin(phase) +
      0.03 * Math.sin(2 * phase) +
      0.02 * Math.sin(3 * phase)
    );
  });
  expect(inspect({ sampleRate: RATE, channels: [samples] }).findings).toMatchObject([
    { kind: 'hum', startSeconds: 0, endSeconds: 31, frequencyHz: expect.closeTo(60.05, 1) },
  ]);
});
