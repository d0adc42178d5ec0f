import { expect, test } from 'vitest';
import { levelDb } from '../../dsp/testing/measure.ts';
import { mono, RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';

const band = box({ lowHz: 2800, highHz: 3200 });
const middleOf = ({ sound }, channel = 0) => sound.channels[channel].subarray(15000, 29000);

function stroke(hertz, radiusOnScale, change = {}) {
  const points = [0.2, 0.8].map((seconds) => ({ seconds, hertz, pressure: 1 }));
  const brush = { scale: 'linear', radiusSeconds: 0.05, radiusOnScale, softness: 0.3 };
  return { shape: 'stroke', points, ...brush, ...change };
}

test.each([
  ['a box', band],
  ['a stroke on a linear axis', stroke(3000, 300)],
  ['a stroke on a log axis', stroke(3000, 0.2, { scale: 'log' })],
  ['a stroke on a mel axis', stroke(3000, 100, { scale: 'mel' })],
])('erasing one of two tones with %s leaves the other at its level', (_, region) => {
  const erase = { ...EVERY_CHANNEL, kind: 'erase', region, strength: 1 };
  const result = middleOf(rendered(tones(1, 440, 3000), {}, [erase]));
  expect(levelDb(result, 3000)).toBeLessThan(-60);
  expect(levelDb(result, 440)).toBeCloseTo(-12, 0);
});

test('a gain edit changes its own channel only, and nothing when switched off', () => {
  const [samples] = tones(1, 3000).channels;
  const stereo = { sampleRate: RATE, channels: [samples, samples] };
  const gain = { enabled: true, channel: 1, kind: 'gain', region: band, gainDb: 6 };
  const result = rendered(stereo, {}, [gain, { ...gain, channel: 0, enabled: false }]);
  expect(levelDb(middleOf(result, 0), 3000)).toBeCloseTo(-12, 0);
  expect(levelDb(middleOf(result, 1), 3000)).toBeCloseTo(-6, 0);
});

test('a dab smaller than a frame and a bin still leaves a mark', () => {
  const points = [{ seconds: 0.5014, hertz: 1001, pressure: 1 }];
  const region = stroke(0, 0.5, { points, radiusSeconds: 1e-4 });
  const draw = { ...EVERY_CHANNEL, kind: 'draw', region, levelDb: -10 };
  const result = rendered(
    mono(RATE, () => 0),
    {},
    [draw],
  );
  expect(levelDb(middleOf(result), 1001)).toBeGreaterThan(-70);
});
