import { expect, test } from 'vitest';
import { differenceDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';

const WHERE_EDITED = { rebuild: 'edited' };
const copyOf = (region, change) => ({
  ...EVERY_CHANNEL,
  kind: 'copy',
  region,
  anchor: 'source',
  shiftSeconds: 0,
  shiftHz: 0,
  removal: 0,
  ...change,
});
const part = ({ channels }, from, to) =>
  channels[0].subarray(Math.round(from * RATE), Math.round(to * RATE));

test.each([0.41, 1.7])('noise copied %f s later arrives as the same waveform', (shiftSeconds) => {
  const source = noise(2.2 * RATE);
  const edit = copyOf(box({ startSeconds: 0.1, endSeconds: 0.4 }), { shiftSeconds });
  const { sound } = rendered(source, WHERE_EDITED, [edit]);
  const copied = part(sound, 0.15 + shiftSeconds, 0.35 + shiftSeconds);
  expect(differenceDb(copied, part(source, 0.15, 0.35))).toBeLessThan(-35);
  expect(differenceDb(part(sound, 0.1, 0.4), part(source, 0.1, 0.4))).toBeLessThan(-100);
});

test('a tone moved by a fraction of a bin is a clean tone there, and gone where it was', () => {
  const edit = copyOf(box({ lowHz: 800, highHz: 1200 }), { shiftHz: 1510, removal: 1 });
  const { sound } = rendered(tones(1, 1000, 5000), WHERE_EDITED, [edit]);
  expect(differenceDb(part(sound, 0.2, 0.8), part(tones(1, 2510, 5000), 0.2, 0.8))).toBeLessThan(
    -40,
  );
});

test('a clone stroke takes the sound from its offset, after the earlier edits', () => {
  const source = mono(RATE, (n) =>
    n < 0.4 * RATE ? 0.25 * Math.sin((2 * Math.PI * 900 * n) / RATE) : 0,
  );
  const gain = { ...EVERY_CHANNEL, kind: 'gain', region: box({}), gainDb: -6 };
  const clone = copyOf(box({ startSeconds: 0.6, endSeconds: 0.85 }), {
    anchor: 'destination',
    shiftSeconds: 0.5,
  });
  const { sound } = rendered(source, {}, [gain, clone]);
  expect(levelDb(part(sound, 0.65, 0.8), 900)).toBeCloseTo(-18, 0);
});

test('paint that has no phase is copied at its level', () => {
  const region = box({ startSeconds: 0.1, endSeconds: 0.4, lowHz: 1990, highHz: 2010 });
  const draw = { ...EVERY_CHANNEL, kind: 'draw', region, levelDb: -20 };
  const around = box({ startSeconds: 0.05, endSeconds: 0.45 });
  const { sound } = rendered(
    mono(RATE, () => 0),
    WHERE_EDITED,
    [draw, copyOf(around, { shiftSeconds: 0.5 })],
  );
  const [drawn, copied] = [0.2, 0.7].map((from) => levelDb(part(sound, from, from + 0.1), 2003));
  expect(drawn).toBeGreaterThan(-40);
  expect(Math.abs(copied - drawn)).toBeLessThan(1);
});
