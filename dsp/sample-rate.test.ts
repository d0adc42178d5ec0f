import { expect, test } from 'vitest';
import { atSampleRate } from './sample-rate.ts';
import { readerOf } from './sound.ts';

const tone = (hertz: number, rate: number, length: number) =>
  Float32Array.from({ length }, (_, i) => Math.sin((2 * Math.PI * hertz * i) / rate));

/** The largest difference from `wanted`, away from the ends, in decibels. */
function errorDb(hertz: number, from: number, to: number, wanted: Float32Array) {
  const out = new Float32Array(1000);
  atSampleRate(readerOf({ sampleRate: from, channels: [tone(hertz, from, from / 2)] }), to).read(
    0,
    1501,
    out,
  );
  return 20 * Math.log10(Math.max(...out.map((sample, i) => Math.abs(sample - wanted[1501 + i]))));
}

test.each([
  [20000, 48000, 44100],
  [20000, 44100, 96000],
  [3600, 96000, 8000],
  [15000, 44101, 48000],
])('a tone of %i Hz goes from %i to %i Hz unchanged and in time', (hertz, from, to) => {
  expect(errorDb(hertz, from, to, tone(hertz, to, 3000))).toBeLessThan(-115);
});

test.each([22060, 22400, 30000])('a tone of %i Hz leaves no alias at 44.1 kHz', (hertz) => {
  expect(errorDb(hertz, 96000, 44100, new Float32Array(3000))).toBeLessThan(-120);
});
