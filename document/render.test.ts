import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { planBlocks } from './rebuild/plan.ts';
import { ALGORITHMS } from '../dsp/retrieval/algorithms.ts';
import { DEFAULT_SETTINGS } from './settings.ts';
import { FFT_SIZES, WINDOW_NAMES } from '../dsp/transform/settings.ts';
import { differenceDb, energyDb, levelDb } from '../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../dsp/testing/signals.ts';
import { rendered } from './testing/edits.ts';

test('original phase gives any sound back to −120 dB, with its first and last sample', () => {
  const transforms = fc.constantFrom(...FFT_SIZES).chain((fftSize) =>
    fc.record({
      fftSize: fc.constant(fftSize),
      hop: fc.integer({ min: fftSize / 32, max: fftSize / 2 }),
      window: fc.constantFrom(...WINDOW_NAMES),
    }),
  );
  const lengths = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 20000 }));
  const property = fc.property(transforms, lengths, (transform, length) => {
    const source = noise(length);
    const [input] = source.channels;
    const [output] = rendered(source, { ...transform, algorithm: 'original' }).sound.channels;
    expect(output.length).toBe(length);
    expect(differenceDb(output, input)).toBeLessThan(-120);
    expect(output[0]).toBeCloseTo(input[0], 5);
    expect(output[length - 1]).toBeCloseTo(input[length - 1], 5);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('original phase is exact across the borders of blocks', () => {
  const source = noise(15 * RATE);
  expect(planBlocks(DEFAULT_SETTINGS, 15 * RATE).length).toBeGreaterThan(2);
  const { sound } = rendered(source, { algorithm: 'original' });
  expect(differenceDb(sound.channels[0], source.channels[0])).toBeLessThan(-120);
});

describe.each(Object.keys(ALGORITHMS))('%s', (algorithm) => {
  test('turns silence into silence, with no error figure', () => {
    const { sound, errorDb } = rendered(
      mono(5000, () => 0),
      { algorithm },
    );
    expect(sound.channels[0].every((sample) => sample === 0)).toBe(true);
    expect(errorDb).toBeNull();
  });

  test('is finite and repeatable on silence followed by a tone', () => {
    const source = mono(12000, (n) => (n < 6000 ? 0 : 0.5 * Math.sin(n / 7)));
    const [first, second] = [0, 1].map(() => rendered(source, { algorithm, startPhase: 'random' }));
    expect(first.sound.channels[0].every(Number.isFinite)).toBe(true);
    expect(Number.isFinite(first.errorDb)).toBe(true);
    expect(second.sound.channels).toEqual(first.sound.channels);
  });
});

test('another seed gives another random phase', () => {
  const [a, b] = [1, 2].map((seed) => rendered(noise(9000), { algorithm: 'random', seed }).sound);
  expect(differenceDb(a.channels[0], b.channels[0])).toBeGreaterThan(0);
});

test.each(['pghi', 'rtpghi', 'spsi', 'rtisi'])('%s keeps the level of a tone', (algorithm) => {
  const source = tones(1, 1000);
  const [output] = rendered(source, { algorithm }).sound.channels;
  expect(Math.abs(energyDb(output) - energyDb(source.channels[0]))).toBeLessThan(0.3);
});

test.each(['pghi', 'rtpghi'])('%s keeps a constant offset under a tone', (algorithm) => {
  const source = mono(RATE, (n) => (n < 4000 ? 0 : 0.1 + 0.3 * Math.sin(n / 20)));
  for (const seed of [1, 2, 3]) {
    const [output] = rendered(source, { algorithm, seed }).sound.channels;
    expect(levelDb(output.subarray(8000, 40000), 0)).toBeCloseTo(20 * Math.log10(0.2), 0);
  }
});

test('each channel is rebuilt from its own magnitudes', () => {
  const channels = [tones(0.5, 500).channels[0], tones(0.5, 3000).channels[0]];
  const [left, right] = rendered({ sampleRate: RATE, channels }).sound.channels;
  expect(levelDb(left, 500)).toBeCloseTo(-12, 0);
  expect(levelDb(right, 3000)).toBeCloseTo(-12, 0);
  expect(levelDb(right, 500)).toBeLessThan(-80);
});

test('the error per frame is worst where the phase is hard to find', () => {
  const burst = noise(RATE).channels[0];
  const source = mono(RATE, (n) => (n < RATE / 2 ? 0.3 * Math.sin(n / 9) : burst[n]));
  const { frameErrorsDb } = rendered(source);
  expect(frameErrorsDb.length).toBe(Math.floor(RATE / 256) + 1);
  expect(frameErrorsDb[40]).toBeLessThan(frameErrorsDb[130] - 10);
});

test('Griffin-Lim never gets worse, and momentum and a PGHI start both speed it up', () => {
  const source = mono(20000, (n) => 0.3 * Math.sin(n / 9 + (n * n) / 3e5));
  const plain = rendered(source, { algorithm: 'gla' });
  expect(plain.convergenceDb).toHaveLength(32);
  expect(plain.convergenceDb).toEqual([...plain.convergenceDb].sort((a, b) => b - a));
  for (const change of [{ algorithm: 'fgla' }, { algorithm: 'agla' }, { startPhase: 'pghi' }]) {
    expect(rendered(source, { algorithm: 'gla', ...change }).errorDb).toBeLessThan(plain.errorDb);
  }
});

test.each([
  [{ hop: 2048, window: 'hann' }, /cannot be inverted.*4 to 1926/],
  [{ hop: 0 }, /from 4 to 20\d\d, not 0/],
  [{ fftSize: 20 }, /FFT size must be.*not 20/],
  [{ algorithm: 'rtpghi', lookahead: 2 }, /look-ahead of RTPGHI.*0 to 1/],
])('%o is refused with its cause', (change, message) => {
  expect(() => rendered(noise(100), change)).toThrow(message);
});
