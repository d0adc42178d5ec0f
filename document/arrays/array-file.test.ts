import fc from 'fast-check';
import { zipSync, zlibSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../dsp/input-error.ts';
import { joinBytes } from '../../formats/byte-source.ts';
import { npyFile } from '../../formats/testing/arrays.ts';
import { openArray } from '../index.ts';

const valuesOf = async (bytes, options = {}) => {
  const { attachments } = await openArray(bytes, { sampleRate: 16000, ...options });
  return [...attachments.array.channels[0]].map((value) => Math.fround(8 * value));
};
const counting = Array.from({ length: 34 }, (_, index) => index);
const npy = (factor = 1) =>
  npyFile(
    [17, 2],
    counting.map((value) => factor * value),
    { fortran: true },
  );

const words = (...values) => new Uint8Array(Uint32Array.from(values).buffer);
const element = (type, bytes) =>
  joinBytes([words(type, bytes.length), bytes, new Uint8Array(-bytes.length & 7)]);
const doubles = (values) => element(9, new Uint8Array(Float64Array.from(values).buffer));

function matrix(name, shape, parts, kind = 6) {
  const flags = kind | (parts.length > 1 ? 0x800 : 0);
  const shortName = words(0x10001, name.charCodeAt(0));
  return element(
    14,
    joinBytes([element(6, words(flags, 0)), element(5, words(...shape)), shortName, ...parts]),
  );
}

function compressed(bytes) {
  const packed = zlibSync(bytes);
  return joinBytes([words(15, packed.length), packed]);
}

const mat = (variables, version = '\0\x01') =>
  joinBytes([
    Buffer.from(`${'MATLAB 5.0 MAT-file'.padEnd(124)}${version}IM`, 'latin1'),
    ...variables,
  ]);
const S = matrix('S', [17, 2], [doubles(counting)]);
const complex = matrix(
  'Z',
  [17, 2],
  [0.6, -0.8].map((part) => doubles(counting.map((value) => part * value))),
);

test.each([
  [
    'a .npz file with a setting and a pickle',
    zipSync({
      'sr.npy': npyFile([1], [8]),
      'o.npy': npyFile([2, 2], [], { type: '|O' }),
      'S.npy': npy(),
    }),
  ],
  [
    'a MATLAB file with text',
    mat([matrix('t', [1, 2], [element(16, Uint8Array.of(104, 105))], 4), S]),
  ],
  ['a compressed, complex one', mat([compressed(complex)])],
  [
    'one with doubles stored as bytes',
    mat([matrix('S', [17, 2], [element(2, Uint8Array.from(counting))])]),
  ],
])('%s gives its one spectrogram', async (_, bytes) => {
  expect(await valuesOf(bytes)).toEqual(counting);
});

test('of several arrays one is chosen by name', async () => {
  const bytes = zipSync({ 'a.npy': npy(2), 'b.npy': npy() });
  await expect(valuesOf(bytes)).rejects.toThrow(/"a" \(17, 2\), "b" \(17, 2\).*`variable`/);
  await expect(valuesOf(bytes, { variable: 'c' })).rejects.toThrow(/no array of that name/);
  expect(await valuesOf(bytes, { variable: 'b' })).toEqual(counting);
});

test('16-bit floats are read, the smallest too', async () => {
  const bits = Uint16Array.from(counting, (index) => [0x3c00, 0x3555, 0x7bff, 0x0001][index] ?? 0);
  const bytes = joinBytes([
    npyFile([17, 2], [], { type: '<f2', fortran: true }),
    new Uint8Array(bits.buffer),
  ]);
  expect((await valuesOf(bytes)).slice(0, 5)).toEqual([1, 1365 / 4096, 65504, 2 ** -24, 0]);
});

const bomb = matrix('S', [32769, 30_000], [words(9, 2 ** 32 - 64)]);
bomb.set(words(14, 2 ** 32 - 8));

test.each([
  [
    /pickled Python objects, which are never loaded/,
    zipSync({ 'o.npy': npyFile([2, 2], [], { type: '|O' }) }),
  ],
  [/takes \d+ bytes, but the file holds 0/, zipSync({ 'S.npy': npyFile([513, 1e9], []) })],
  [/claims to hold more/, mat([compressed(bomb)])],
  [/as many values as its shape says/, mat([matrix('S', [513, 1e6], [doubles(counting)])])],
  [/PyTorch.*numpy.save/, zipSync({ 'S/data.pkl': Uint8Array.of(128, 2) })],
  [/version 7.3/, mat([], '\0\x02')],
  [/no array/, mat([])],
])('a file is refused with %s', async (message, bytes) => {
  await expect(valuesOf(bytes)).rejects.toThrow(message);
});

test.each([
  ['MATLAB', mat([complex]), false],
  ['compressed MATLAB', mat([compressed(S)]), true],
  ['.npz', zipSync({ 'S.npy': npy() }), true],
])('a damaged %s file is refused in words, or read', async (_, valid, hasChecksum) => {
  const property = fc.asyncProperty(
    fc.nat(valid.length - 1),
    fc.nat(255),
    fc.boolean(),
    (at, byte, isCut) =>
      valuesOf(isCut ? valid.slice(0, at) : valid.with(at, byte)).then(
        (values) => !hasChecksum || values.join() === counting.join(),
        (thrown) => thrown instanceof InputError,
      ),
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
