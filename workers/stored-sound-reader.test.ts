import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { storedSoundReader } from './stored-sound-reader.ts';

const LENGTH = 600_000;
const bytes = Float32Array.from({ length: 2 * LENGTH }, (_, index) => index + 1).buffer;
const slice = vi.fn((start, end) => bytes.slice(start, end));
const newReader = () =>
  storedSoundReader({ id: 1, sampleRate: 48000, channelCount: 2, length: LENGTH, blob: { slice } });

vi.stubGlobal(
  'FileReaderSync',
  class {
    readAsArrayBuffer = (piece) => piece;
  },
);
beforeEach(() => void slice.mockClear());

test('reads in any order give their own channel, and zeros beyond its ends', () => {
  const near = fc.constantFrom(0, 2 ** 18, LENGTH);
  const read = fc.tuple(fc.nat(1), near, fc.integer({ min: -300, max: 300 }), fc.nat(300));
  const property = fc.property(fc.array(read, { minLength: 5 }), (reads) => {
    const reader = newReader();
    for (const [channel, place, offset, count] of reads) {
      const out = new Float32Array(count).fill(NaN);
      reader.read(channel, place + offset, out);
      const sampleAt = (at) => (at >= 0 && at < LENGTH ? channel * LENGTH + at + 1 : 0);
      expect(out).toEqual(out.map((_, index) => sampleAt(place + offset + index)));
    }
  });
  fc.assert(property, { seed: 1 });
});

test('a walk in small steps reads the blob only a few times', () => {
  const reader = newReader();
  for (let start = 0; start < LENGTH; start += 30_000)
    reader.read(1, start, new Float32Array(32_000));
  expect(slice.mock.calls.length).toBeLessThan(5);
});
