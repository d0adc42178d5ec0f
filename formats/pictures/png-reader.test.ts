import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../dsp/input-error.ts';
import { byteSourceOf } from '../byte-source.ts';
import { pngFile } from '../testing/pictures.ts';
import { jpegSize } from './jpeg-size.ts';
import { readPng } from './png-reader.ts';

const samplesOf = async (bytes) => [...(await readPng(byteSourceOf(bytes), 'key')).raster.samples];
const grey = { colourType: 0 };

test.each([
  [
    'each filter',
    { ...grey, width: 2, height: 4 },
    [1, 10, 5, 2, 1, 255, 3, 1, 1, 4, 20, 3],
    [10, 15, 11, 14, 6, 11, 26, 29],
  ],
  ['16 bits', { ...grey, depth: 16, width: 2, height: 1 }, [1, 1, 2, 1, 1], [258, 515]],
  ['2 bits', { ...grey, depth: 2, width: 3, height: 1 }, [0, 0b11_00_01_00], [255, 0, 85]],
  [
    'a palette',
    { colourType: 3, depth: 4, width: 2, height: 1, palette: [1, 2, 3, 4, 5, 6] },
    [0, 0x10],
    [4, 5, 6, 255, 1, 2, 3, 255],
  ],
  [
    'interlacing',
    { ...grey, width: 3, height: 3, isInterlaced: true },
    [0, 1, 0, 3, 0, 7, 9, 0, 2, 0, 8, 0, 4, 5, 6],
    [1, 2, 3, 4, 5, 6, 7, 8, 9],
  ],
])('a PNG with %s is read', async (_, header, lines, samples) => {
  expect(await samplesOf(pngFile(header, lines))).toEqual(samples);
});

test.each([
  [/limit is 67108864/, { width: 50_000, height: 50_000 }],
  [/claims to hold more/, { width: 8000, height: 8000 }],
  [/cut short/, { width: 4, height: 4 }],
])('a header that promises too much is refused with %s', async (message, size) => {
  await expect(samplesOf(pngFile(size, [0, 1, 2]))).rejects.toThrow(message);
});

test('a damaged PNG is refused, or unharmed', async () => {
  const valid = pngFile({ ...grey, width: 2, height: 2 }, [0, 1, 2, 0, 3, 4]);
  const property = fc.asyncProperty(
    fc.nat(valid.length - 1),
    fc.nat(255),
    fc.boolean(),
    (at, byte, isCut) =>
      samplesOf(isCut ? valid.slice(0, at) : valid.with(at, byte)).then(
        (samples) => samples.join() === '1,2,3,4',
        (thrown) => thrown instanceof InputError,
      ),
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the size of a JPEG is read from its frame, past other segments', () => {
  const bytes = [0xff, 0xd8, 0xff, 0xc4, 0, 4, 9, 9, 0xff, 0xc2, 0, 11, 8, 1, 0, 2, 0];
  expect(jpegSize(byteSourceOf(Uint8Array.from(bytes)))).toEqual({ width: 512, height: 256 });
});
