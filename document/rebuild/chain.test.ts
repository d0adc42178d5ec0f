import { expect, test } from 'vitest';
import { wrap } from '../../dsp/phase.ts';
import { readerOf } from '../../dsp/sound.ts';
import { differenceDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, RATE } from '../../dsp/testing/signals.ts';
import { retrieve, transform } from '../index.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { planSteps } from '../steps/plan.ts';
import { stepsOf } from '../steps/steps.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';
import { planBlocks, solvingOrder } from './plan.ts';

/** The densest grid, on which a few seconds make several chains. */
const DENSE = { fftSize: 512, hop: 16 };
const tone = (length) => mono(length, (n) => 0.5 * Math.sin((2 * Math.PI * 3001 * n) / RATE));

test.each(['pghi', 'spsi'])(
  'with %s a steady tone has no seam where two chains meet',
  (algorithm) => {
    const source = tone(300_000);
    const settings = { ...DEFAULT_SETTINGS, ...DENSE, algorithm };
    const cut = planBlocks(settings, 300_000).find(({ startsChain }) => startsChain).samples.start;
    const [samples] = rendered(source, settings).sound.channels;
    const levels = Array.from({ length: 100 }, (_, step) => {
      const start = cut - 10_000 + 128 * step;
      return levelDb(samples.subarray(start, start + 256), 3001);
    });
    expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(0.1);
    const retrieved = retrieve(transform(source.channels[0], RATE, DENSE), { algorithm });
    expect(differenceDb(retrieved, samples)).toBeLessThan(-60);
  },
);

test.each([10, 600])('an edit in %i s of sound changes at most three blocks', (seconds) => {
  const source = { ...readerOf(tone(1)), length: seconds * RATE, id: 1 };
  const keysWith = (edits) =>
    planSteps(source, stepsOf({ settings: DEFAULT_SETTINGS, edits })).result.pieces.map(
      ({ key }) => key,
    );
  const before = new Set(keysWith([]));
  for (const startSeconds of [1, 8, seconds / 2 - 1]) {
    const region = box({ startSeconds, endSeconds: startSeconds + 0.1 });
    const after = keysWith([{ ...EVERY_CHANNEL, kind: 'erase', strength: 1, region }]);
    expect(after.filter((key) => !before.has(key)).length).toBeLessThanOrEqual(3);
  }
});

test('at any length, each block comes after those that it starts from and meets', () => {
  for (const algorithm of ['pghi', 'rtpghi', 'hybrid']) {
    for (let count = 1; count < 40; count++) {
      const blocks = planBlocks({ ...DEFAULT_SETTINGS, algorithm }, count * 2 ** 18 - 5000);
      const order = solvingOrder(blocks);
      blocks.slice(1).forEach(({ startsChain }, before) => {
        expect(order.indexOf(before + 1) < order.indexOf(before)).toBe(startsChain === true);
        expect(startsChain && blocks[before].startsChain).toBeFalsy();
      });
    }
  }
});

test('the hybrid joins two chains in a pause before the cut, and so loses nothing there', () => {
  const options = { algorithm: 'hybrid', lookahead: 2, iterations: 2 };
  const settings = { ...DEFAULT_SETTINGS, ...options };
  const length = 17 * 2 ** 18;
  const cut = planBlocks(settings, length).find(({ startsChain }) => startsChain).samples.start;
  // The pause lies further back than a bridge reaches.
  const level = (n) => Math.min(Math.max(Math.abs(n - (cut - 50_000)) - 4000, 0) / 4000, 1);
  const source = mono(length, (n) => 0.5 * level(n) * Math.sin((2 * Math.PI * 3001 * n) / RATE));
  const samples = retrieve(transform(source.channels[0], RATE), options);
  // A bridge along the tone would detune it, and so turn its phase more than after the cut.
  const phaseAt = (start) => {
    let [real, imaginary] = [0, 0];
    for (let n = start; n < start + 2048; n++) {
      real += samples[n] * Math.cos((2 * Math.PI * 3001 * n) / RATE);
      imaginary += samples[n] * Math.sin((2 * Math.PI * 3001 * n) / RATE);
    }
    return Math.atan2(imaginary, real);
  };
  const [before, after] = [cut - 38_000, cut].map((n) => phaseAt(n + 38_000) - phaseAt(n));
  expect(Math.abs(wrap(before - after))).toBeLessThan(0.02);
});
