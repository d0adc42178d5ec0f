import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../dsp/input-error.ts';
import { readWav } from './wav-reader.ts';

function integers(bytes: number, ...values: number[]) {
  const buffer = Buffer.alloc(bytes * values.length);
  values.forEach((value, i) => buffer.writeIntLE(value, i * bytes, bytes));
  return buffer;
}

function chunk(id: string, contents: Buffer, statedSize = contents.length) {
  const padding = Buffer.alloc(contents.length % 2);
  return Buffer.concat([Buffer.from(id), integers(4, statedSize), contents, padding]);
}

function format(tag: number, bits: number, channels = 1, extension = Buffer.alloc(0)) {
  const frame = (channels * bits) / 8;
  const fields = [
    integers(2, tag, channels),
    integers(4, 8000, 8000 * frame),
    integers(2, frame, bits),
  ];
  return chunk('fmt ', Buffer.concat([...fields, extension]));
}

const wav = (...chunks: Buffer[]) => chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...chunks]));
const samplesOf = (file: Uint8Array) => readWav(file).sound.channels.map((samples) => [...samples]);
const PCM16 = integers(2, -32768, 0, 16384, -8192);
const VALUES = [-1, 0, 0.5, -0.25];

test.each([
  ['8-bit', format(1, 8), Buffer.of(0, 128, 192, 96)],
  ['16-bit', format(1, 16), PCM16],
  ['24-bit', format(1, 24), integers(3, ...VALUES.map((value) => value * 2 ** 23))],
  ['32-bit', format(1, 32), integers(4, ...VALUES.map((value) => value * 2 ** 31))],
  ['32-bit float', format(3, 32), Buffer.from(Float32Array.from(VALUES).buffer)],
  ['64-bit float', format(3, 64), Buffer.from(Float64Array.from(VALUES).buffer)],
  ['extensible', format(-2, 16, 1, integers(2, 22, 16, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0)), PCM16],
])('%s samples are read exactly', (_, description, data) => {
  expect(samplesOf(wav(description, chunk('data', data)))).toEqual([VALUES]);
});

test('channels are kept apart, and other chunks are passed over', () => {
  const note = chunk('note', Buffer.from('odd'));
  expect(samplesOf(wav(note, format(1, 16, 2), note, chunk('data', PCM16), note))).toEqual([
    [-1, 0.5],
    [0, -0.25],
  ]);
});

test('a file written to a pipe is read to its end, with no warning', () => {
  const file = wav(format(1, 16), chunk('data', PCM16, -1));
  expect(samplesOf(file)).toEqual([VALUES]);
  expect(readWav(file).warnings).toEqual([]);
});

test('an RF64 file takes its length from its table of sizes', () => {
  const file = wav(
    chunk('ds64', integers(4, 0, 0, 4, 0, 2, 0, 0)),
    format(1, 16),
    chunk('data', PCM16, -1),
  );
  file.write('RF64');
  expect(samplesOf(file)).toEqual([[-1, 0]]);
});

test('a file that ends early opens with a warning', () => {
  const { sound, warnings } = readWav(wav(format(1, 16), chunk('data', PCM16, 2e9)));
  expect(sound.channels[0]).toHaveLength(4);
  expect(warnings).toEqual([expect.stringContaining('ends early')]);
});

test('samples that are not finite become 0, with a warning', () => {
  const data = Buffer.from(Float32Array.of(NaN, 2.5, -Infinity).buffer);
  const { sound, warnings } = readWav(wav(format(3, 32), chunk('data', data)));
  expect([...sound.channels[0]]).toEqual([0, 2.5, 0]);
  expect(warnings).toEqual([expect.stringContaining('2 samples')]);
});

test.each([
  ['is empty', Buffer.alloc(0)],
  ['is not audio', Buffer.from('<!doctype html><title>Not found</title>')],
  ['holds no samples', wav(format(1, 16), chunk('data', Buffer.alloc(0)), chunk('note', PCM16))],
  ['claims 0 channels', wav(format(1, 16, 0), chunk('data', PCM16))],
])('a file that %s is refused in those words', (cause, file) => {
  expect(() => readWav(file)).toThrow(cause);
});

test('a cut or corrupted file is refused, or gives no more samples than it has bytes', () => {
  const valid = wav(format(1, 16, 2), chunk('data', PCM16));
  const faults = fc.array(fc.tuple(fc.nat(valid.length - 1), fc.nat(255)), { maxLength: 4 });
  const property = fc.property(faults, fc.nat(valid.length), (changes, cut) => {
    const file = Uint8Array.from(valid);
    for (const [offset, value] of changes) file[offset] = value;
    try {
      return samplesOf(file.subarray(0, file.length - cut)).flat().length <= file.length;
    } catch (thrown) {
      return thrown instanceof InputError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
