import { expect, test } from 'vitest';
import { loudnessLufs, matchingGains } from './loudness.ts';

function sine(hertz: number, levelDb: number, seconds = 1, sampleRate = 48000) {
  return Float32Array.from(
    { length: seconds * sampleRate },
    (_, n) => 10 ** (levelDb / 20) * Math.sin((2 * Math.PI * hertz * n) / sampleRate),
  );
}
const lufs = (...channels: Float32Array[]) => loudnessLufs({ sampleRate: 48000, channels }) ?? NaN;

test.each([8000, 16000, 44100, 48000, 192000])(
  'a full-scale sine of 997 Hz reads −3.01 LUFS at %i Hz',
  (sampleRate) => {
    const channels = [sine(997, 0, 1, sampleRate)];
    expect(loudnessLufs({ sampleRate, channels })).toBeCloseTo(-3.01, 2);
  },
);

test('the weighting lifts the treble by 4 dB, and halves the bass at 38 Hz', () => {
  expect(lufs(sine(10000, 0)) + 3.01 + 0.691).toBeCloseTo(4.04, 1);
  expect(lufs(sine(38.135, 0, 4)) + 3.01 + 0.691).toBeCloseTo(-5.97, 1);
});

test('channels add up, the surrounds count 1.5 dB more, and the LFE does not count', () => {
  const [tone, none] = [sine(997, 0), new Float32Array(48000)];
  expect(lufs(tone, tone)).toBeCloseTo(0, 1);
  expect(lufs(none, none, none, tone, tone, none)).toBeCloseTo(-1.52, 1);
});

test('long quiet passages are gated out', () => {
  const samples = sine(997, -40, 15);
  samples.set(sine(997, -20, 10));
  expect(lufs(samples)).toBeCloseTo(-23.07, 1);
});

test('a sound under 400 ms is measured whole, and silence has no loudness', () => {
  expect(lufs(sine(997, 0, 0.15))).toBeCloseTo(-3.01, 1);
  expect(loudnessLufs({ sampleRate: 48000, channels: [new Float32Array(48000)] })).toBeNull();
  expect(loudnessLufs({ sampleRate: 48000, channels: [new Float32Array(0)] })).toBeNull();
});

test('matching turns the louder down, and leaves silence alone', () => {
  expect(matchingGains([-10, null, -30])).toEqual([0.1, 1, 1]);
  expect(matchingGains([null])).toEqual([1]);
});
