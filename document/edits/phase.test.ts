import { expect, test } from 'vitest';
import { differenceDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';

const edit = (kind, bounds, rest) => ({ ...EVERY_CHANNEL, kind, region: box(bounds), ...rest });
const vibrato = mono(
  RATE,
  (n) => 0.3 * Math.sin(n / 9 + 20 * Math.sin(n / 2000)) + 0.2 * Math.sin(n / 3),
);
const distance = (source, change, edits) =>
  differenceDb(rendered(source, change, edits).sound.channels[0], source.channels[0]);

test.each(['pghi', 'rtpghi', 'hybrid', 'fgla'])(
  'revealing all phase gives %s the original',
  (algorithm) => {
    expect(distance(noise(20000), { algorithm }, [edit('reveal', {})])).toBeLessThan(-120);
  },
);

test('revealing a tenth of the frames brings the waveform near, until it is forgotten', () => {
  const stripes = Array.from({ length: 18 }, (_, index) => {
    const seconds = (10 * index * 256) / RATE;
    return edit('reveal', { startSeconds: seconds - 0.001, endSeconds: seconds + 0.001 });
  });
  const blind = distance(vibrato, {}, []);
  expect(distance(vibrato, {}, stripes)).toBeLessThan(blind - 15);
  expect(distance(vibrato, {}, [...stripes, edit('forget', {})])).toBe(blind);
});

test('rotating one of two tones by half a turn inverts it alone', () => {
  const source = tones(1, 440, 3000);
  const rotate = edit('rotate', { lowHz: 2000 }, { degrees: 180 });
  const [result] = rendered(source, { rebuild: 'edited' }, [rotate]).sound.channels;
  const sum = result.map((sample, n) => sample + source.channels[0][n]);
  expect(levelDb(sum, 3000)).toBeLessThan(-80);
  expect(levelDb(sum, 440)).toBeCloseTo(-6, 0);
});

test('scrambling spoils the error inside its region only', () => {
  const scramble = edit('scramble', { startSeconds: 0.5 }, { amount: 1, seed: 3 });
  const { frameErrorsDb } = rendered(tones(1, 1000), {}, [scramble]);
  expect(frameErrorsDb[40]).toBeLessThan(-30);
  expect(frameErrorsDb[130]).toBeGreaterThan(-10);
});
