import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readerOfSources } from '../document.ts';
import { InputError } from '../../dsp/input-error.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { librosaMagnitudes, npyFile, rowsErrorDb } from '../../formats/testing/arrays.ts';
import { noise } from '../../dsp/testing/signals.ts';
import { npyChunks } from './export.ts';
import type { ArrayScale } from './options.ts';
import { openArray } from '../index.ts';

function open(bytes: Uint8Array, scale: ArrayScale = 'magnitude') {
  return openArray(bytes, { sampleRate: 16000, hop: 64, window: 'hann', scale });
}

const range = (count: number) => [...Array(count).keys()];
const valueAt = (channel: number, bin: number, frame: number) => 1000 * channel + 4 * bin + frame;
const inC = range(2).flatMap((c) =>
  range(129).flatMap((b) => range(3).map((f) => valueAt(c, b, f))),
);
const inF = range(3).flatMap((f) =>
  range(129).flatMap((b) => range(2).map((c) => valueAt(c, b, f))),
);
const filled = (shape: number[], value = 1) =>
  range(shape.reduce((product, size) => product * size)).map(() => value);

test('every type, byte order, memory order and version gives the same magnitudes', async () => {
  const wanted = range(2).map((c) =>
    range(3).flatMap((f) => range(129).map((b) => valueAt(c, b, f))),
  );
  for (const type of ['<f4', '>f4', '<f8', '>f8', '<c8', '>c8', '<c16', '>c16']) {
    for (const fortran of [false, true]) {
      for (const version of [1, 2, 3]) {
        const parts = (fortran ? inF : inC).flatMap((value) =>
          type.includes('c') ? [-0.6 * value, 0.8 * value] : value,
        );
        const { attachments } = await open(npyFile([2, 129, 3], parts, { type, fortran, version }));
        const got = attachments.array.channels.map((values) => [...values].map((v) => 64 * v));
        expect(rowsErrorDb(got, wanted)).toBeLessThan(-120);
      }
    }
  }
});

test.each([
  ['magnitude', 32, 0.5],
  ['power', 1024, 0.5],
  ['db', -20, 0.1 / 64],
  ['db', -Infinity, 0],
] as const)('a %s of %d is %d of full scale', async (scale, value, wanted) => {
  const { attachments, source } = await open(npyFile([129, 3], filled([129, 3], value)), scale);
  expect(attachments.array.channels[0][7]).toBeCloseTo(wanted, 7);
  expect(source.channels[0]).toHaveLength(128);
});

test.each([
  [/80 rows are mel/, npyFile([80, 9], filled([80, 9]))],
  [/shape \(500,\)/, npyFile([500], filled([500]))],
  [/empty/, npyFile([129, 0], [])],
  [/negative value, -3, at \[1, 0\].*dB/, npyFile([129, 2], [1, 1, -3, ...filled([255])])],
  [/real and imaginary parts/, npyFile([129, 3, 2], filled([129, 3, 2], -1))],
  [/NaN at \[0, 1\]/, npyFile([129, 2], [1, NaN, ...filled([256])])],
  [/infinite/, npyFile([129, 2], filled([258], Infinity))],
  [/integers/, npyFile([129, 2], filled([258]), { type: '<i4' })],
  [/Python objects/, npyFile([129, 2], [], { type: '|O' })],
  [/cut short/, npyFile([129, 1e12], filled([258]))],
  [/header is wrong/, npyFile([129, 2], filled([129, 3]))],
  [/version 4/, npyFile([129, 2], filled([258]), { version: 4 })],
])('a bad array is refused with %s', async (message, bytes) => {
  await expect(open(bytes)).rejects.toThrow(message);
});

const valid = npyFile([2, 129, 3], inC);

test('a file cut anywhere is refused', async () => {
  const cuts = fc.oneof(fc.nat(90), fc.nat(valid.length - 1));
  await fc.assert(
    fc.asyncProperty(cuts, async (size) => {
      await expect(open(valid.slice(0, size))).rejects.toThrow(InputError);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a corrupt file is refused, or gives finite magnitudes no larger than itself', async () => {
  const faults = fc.array(fc.tuple(fc.nat(120), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(faults, async (changes) => {
      const bytes = valid.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      let channels: Float32Array[];
      try {
        channels = (await open(bytes)).attachments.array.channels;
      } catch (thrown) {
        return thrown instanceof InputError;
      }
      const values = channels.flatMap((channel) => [...channel]);
      return 4 * values.length < bytes.length && values.every((v) => v >= 0 && v < Infinity);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('an export has the shape and the values that librosa gives', () => {
  const channels = [1, 2].map((seed) => noise(70_001, seed).channels[0]);
  const settings = { ...DEFAULT_SETTINGS, window: 'hann' as const, fftSize: 256, hop: 30 };
  const source = readerOfSources({ source: { sampleRate: 16000, channels } });
  const [header, ...chunks] = npyChunks(defaultKernels(), source, { settings, edits: [] });
  expect(String.fromCharCode(...header)).toMatch(/'<f4'.*True.*\(2, 129, 2334\), } *\n$/);
  expect(header.length % 64).toBe(0);
  const values = chunks.flatMap((chunk) => Array.from(new Float32Array(chunk.buffer)));
  channels.forEach((samples, c) => {
    const got = range(129).map((b) => range(2334).map((f) => values[c + 2 * (b + 129 * f)]));
    expect(rowsErrorDb(got, librosaMagnitudes(samples, 256, 30))).toBeLessThan(-110);
  });
});
