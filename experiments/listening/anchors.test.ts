import { expect, test } from 'vitest';
import { anchorTaps, filterInto, isAnchorPointless } from './anchors.ts';

const CENTRE = 1000;

function impulseResponse(cutoffHz: number, sampleRate: number) {
  const impulse = new Float32Array(2 * CENTRE + 1);
  impulse[CENTRE] = 1;
  const out = new Float32Array(impulse.length);
  const taps = anchorTaps(cutoffHz, sampleRate);
  filterInto(impulse, taps, 0, out.subarray(0, 990));
  filterInto(impulse, taps, 990, out.subarray(990));
  return out;
}

test.each([
  [3500, 16000],
  [3500, 44100],
  [3500, 96000],
  [7000, 22050],
  [7000, 48000],
])('the %d Hz anchor at %d Hz has the standard’s shape and no delay', (cutoffHz, sampleRate) => {
  const response = impulseResponse(cutoffHz, sampleRate);
  expect(response).toEqual(response.slice().reverse());
  for (let hertz = 0; hertz <= sampleRate / 2; hertz += 50) {
    const turn = (2 * Math.PI * hertz) / sampleRate;
    const gain = response.reduce((sum, x, i) => sum + x * Math.cos(turn * (i - CENTRE)), 0);
    const db = 20 * Math.log10(Math.abs(gain));
    const asLowAnchor = (hertz * 3500) / cutoffHz;
    if (asLowAnchor <= 3500) expect(Math.abs(db)).toBeLessThan(0.1);
    if (asLowAnchor >= 4000) expect(db).toBeLessThan(asLowAnchor >= 4500 ? -50 : -25);
  }
});

test('an anchor is pointless where the sound ends below its stop band', () => {
  expect([8000, 11025].map((rate) => isAnchorPointless(3500, rate))).toEqual([true, false]);
  expect([16000, 22050].map((rate) => isAnchorPointless(7000, rate))).toEqual([true, false]);
  expect(impulseResponse(7000, 8000).filter(Boolean)).toEqual(Float32Array.of(1));
});
