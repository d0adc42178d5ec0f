import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import { differenceDb, levelDb } from '../../dsp/testing/measure.ts';
import { noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';

const gain = (bounds, gainDb) => ({ ...EVERY_CHANNEL, kind: 'gain', region: box(bounds), gainDb });
const largestStep = (samples) =>
  samples.reduce(
    (most, sample, n) => Math.max(most, Math.abs(sample - samples[Math.max(n - 1, 0)])),
    0,
  );

test.each(Object.keys(ALGORITHMS))(
  '"Where edited" with %s changes no sample further than one window from an edit',
  (algorithm) => {
    const source = noise(RATE);
    const edits = [gain({ startSeconds: 0.4, endSeconds: 0.5, lowHz: 1000, highHz: 5000 }, -20)];
    const [result] = rendered(source, { algorithm, rebuild: 'edited' }, edits).sound.channels;
    const changed = [...result.keys()].filter((n) => result[n] !== source.channels[0][n]);
    expect(changed[0]).toBeGreaterThan(0.4 * RATE - 2048);
    expect(changed.at(-1)).toBeLessThan(0.5 * RATE + 2048);
    expect(changed.length).toBeGreaterThan(0.1 * RATE);
  },
);

test.each([
  [0, 0.2],
  [3, 3.3],
  [5.8, 6.1],
  [6.8, 7],
])('"Where edited" adds no click to an edit from %f to %f s', (startSeconds, endSeconds) => {
  const source = tones(7, 220, 331);
  const edits = [gain({ startSeconds, endSeconds, lowHz: 280, highHz: 400 }, -12)];
  const [result] = rendered(source, { rebuild: 'edited' }, edits).sound.channels;
  expect(largestStep(result)).toBeLessThan(1.05 * largestStep(source.channels[0]));
  expect(levelDb(result.subarray(startSeconds * RATE, endSeconds * RATE), 331)).toBeLessThan(-21);
});

test('linked channels keep their phase differences, even in antiphase', () => {
  const [low, high] = [500, 3100].map((hertz) => tones(1, hertz).channels[0]);
  const left = low.map((sample, n) => 1.5 * sample + high[n]);
  const right = low.map((sample, n) => -1.5 * sample + (high[n - 3] ?? 0));
  const sum = ([a, b]) => a.map((sample, n) => sample + b[n]).subarray(5000, 39000);
  const source = { sampleRate: RATE, channels: [left, right] };

  const linked = rendered(source, { linkChannels: true });
  expect(levelDb(sum(linked.sound.channels), 500)).toBeLessThan(-70);
  expect(levelDb(sum(linked.sound.channels), 3100)).toBeCloseTo(
    levelDb(sum(source.channels), 3100),
    1,
  );
  expect(linked.errorDb).toBeLessThan(-25);
  expect(differenceDb(linked.sound.channels[0], left)).toBeGreaterThan(-20);
  expect(levelDb(sum(rendered(source).sound.channels), 500)).toBeGreaterThan(-30);
});
