import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defaultKernels } from '../kernels/default.ts';
import { plainKernels } from '../kernels/plain/index.ts';
import { copyInto } from '../kernels/plane.ts';
import { uniform } from '../random.ts';
import { LATTICES } from './settings.ts';
import { differenceDb, levelDb } from '../testing/measure.ts';
import { noise, RATE, tones } from '../testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../../document/testing/edits.ts';
import { directDft } from './direct-dft.ts';
import { designGabor, gaborAt } from './gabor-design.ts';
import { createGabor } from './gabor.ts';

const gabor = (change, rate = 48000) => gaborAt({ criticalHz: 50, ...change }, rate);
const criticalHzOf = (exponent, kappa) => (Math.sqrt(5) * kappa * 48000) / 2 ** exponent;

/** 300 sines under 20 kHz, faded in and out so that the ends do not reach higher. */
const BELOW_20_KHZ = {
  sampleRate: 48000,
  channels: [
    Float32Array.from({ length: 9000 }, (_, n) => {
      let sum = 0;
      for (let k = 0; k < 300; k++) sum += Math.sin(2.6 * uniform(1, k) * n + 7 * uniform(2, k));
      return 0.01 * sum * Math.sin((Math.PI * n) / 9000) ** 2;
    }),
  ],
};

test.each([
  [209.6, 9, 1, 339],
  [196.5, 13, 15, 363],
  [183.4, 12, 7, 389],
  [170.3, 13, 13, 417],
  [157.2, 11, 3, 453],
  [144.1, 13, 11, 493],
  [131.0, 12, 5, 543],
  [117.9, 13, 9, 603],
  [104.8, 10, 1, 679],
  [98.2, 14, 15, 725],
  [91.7, 13, 7, 777],
  [85.1, 14, 13, 835],
  [78.6, 12, 3, 905],
  [72.0, 14, 11, 987],
  [65.5, 13, 5, 1087],
  [58.9, 14, 9, 1207],
  [52.4, 11, 1, 1359],
])(
  "%f Hz has the n, κ and window length of the report's Table 1",
  (criticalHz, exponent, kappa, length) => {
    const design = designGabor(gabor({ criticalHz }));
    expect(design).toMatchObject({ exponent, kappa });
    expect(Math.abs(2 * design.halfLength + 1 - length)).toBeLessThanOrEqual(2);
  },
);

test('any resolution in range is reached within 2%', () => {
  const property = fc.property(fc.double({ min: 10.8, max: 1378, noNaN: true }), (criticalHz) => {
    const { exponent, kappa } = designGabor(gabor({ criticalHz }, RATE));
    const reached = (Math.sqrt(5) * kappa * RATE) / 2 ** exponent;
    expect(Math.abs(reached / criticalHz - 1)).toBeLessThanOrEqual(0.02);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [{ criticalHz: 5000 }, /resolution.*from 11.8 to 1500 Hz/],
  [{ oversampling: 1 }, /q must be from 2 to 16/],
  [{ truncationDb: NaN }, /D must be from 10 to 120 dB/],
])('%o is refused with its range', (change, message) => {
  expect(() => rendered(noise(9), { gabor: gabor(change) })).toThrow(message);
});

describe.each(LATTICES)('on the %s lattice', (lattice) => {
  test.each(Array.from({ length: 15 }, (_, index) => index + 1))(
    'fast and direct agree to −100 dB for κ = %i',
    (kappa) => {
      const settings = gabor({
        lattice,
        criticalHz: criticalHzOf(8 + Math.ceil(Math.log2(kappa)), kappa),
      });
      for (const kernels of [defaultKernels(), plainKernels]) {
        const fast = createGabor(kernels, settings);
        const direct = directDft(fast);
        for (const frame of [-1, 2]) {
          const [a, b] = [fast, direct].map((transform) => {
            const spectrum = kernels.allocate(2 * fast.grid.stride);
            const signal = kernels.allocate(600);
            transform.analyse(frame, copyInto(kernels, noise(600).channels[0]), 3, spectrum);
            transform.synthesiseAdd(frame, spectrum, signal, 5);
            return { spectrum, signal };
          });
          expect(differenceDb(a.spectrum, b.spectrum)).toBeLessThan(-100);
          expect(differenceDb(a.signal, b.signal)).toBeLessThan(-100);
        }
      }
    },
  );

  test.each([209.6, 196.5, 131, 107.5, 58.9])(
    'the round trip at %f Hz reaches −80 dB, and about −31 dB without the dual',
    (criticalHz) => {
      const [exact, self] = ['exact', 'self'].map((dual) => {
        const settings = { algorithm: 'original', gabor: gabor({ criticalHz, lattice, dual }) };
        return differenceDb(
          rendered(BELOW_20_KHZ, settings).sound.channels[0],
          BELOW_20_KHZ.channels[0],
        );
      });
      expect(exact).toBeLessThan(-80);
      expect(Math.abs(self + 31)).toBeLessThan(1.5);
    },
  );

  test.each(['pghi', 'rtpghi', 'spsi', 'fgla'])(
    '%s rebuilds an erase, across blocks',
    (algorithm) => {
      const erase = { ...EVERY_CHANNEL, kind: 'erase', strength: 1, region: box({ lowHz: 2500 }) };
      const settings = {
        algorithm,
        startPhase: 'pghi',
        iterations: 2,
        gabor: gabor({ criticalHz: 60, lattice, oversampling: 16 }),
      };
      const { sound, errorDb } = rendered(tones(3.3, 440, 3000), settings, [erase]);
      const last = sound.channels[0].subarray(-9000, -5000);
      expect(errorDb).toBeLessThan(-18);
      expect(levelDb(last, 440)).toBeCloseTo(-12, 0);
      expect(levelDb(last, 3000)).toBeLessThan(-60);
    },
  );

  test('"Where edited" leaves untouched audio bit-identical, up to Nyquist', () => {
    const source = noise(RATE / 2);
    const erase = {
      ...EVERY_CHANNEL,
      kind: 'erase',
      strength: 1,
      region: box({ startSeconds: 0.3 }),
    };
    const settings = { rebuild: 'edited', gabor: gabor({ criticalHz: 131, lattice }) };
    const [result] = rendered(source, settings, [erase]).sound.channels;
    const firstChange = result.findIndex((sample, n) => sample !== source.channels[0][n]);
    expect(firstChange).toBeGreaterThan(0.3 * RATE - 500);
    expect(firstChange).toBeLessThan(0.3 * RATE);
  });
});

test.each([
  [1500, 2, 10],
  [1500, 16, 120],
  [11.8, 2, 120],
  [11.8, 16, 10],
])('the corner of %f Hz, q = %i and D = %i works', (criticalHz, oversampling, truncationDb) => {
  for (const lattice of LATTICES) {
    const settings = { gabor: gabor({ criticalHz, oversampling, truncationDb, lattice }) };
    const [result] = rendered(BELOW_20_KHZ, { ...settings, algorithm: 'original' }).sound.channels;
    expect(differenceDb(result, BELOW_20_KHZ.channels[0])).toBeLessThan(-35);
    expect(rendered(BELOW_20_KHZ, settings).errorDb).toBeLessThan(-5);
  }
});

test('an algorithm that needs the rectangular lattice says so', () => {
  const settings = { algorithm: 'hybrid', gabor: gabor({ lattice: 'hex' }) };
  expect(() => rendered(noise(9), settings)).toThrow(/Hybrid needs the same bins/);
  expect(rendered(tones(0.3, 900), { ...settings, gabor: gabor({}) }).errorDb).toBeLessThan(-20);
});
