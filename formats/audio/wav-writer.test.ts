import { expect, test } from 'vitest';
import { countClipped } from './clipping.ts';
import { readWav } from './wav-reader.ts';
import { BIT_DEPTHS, wavChunks, type BitDepth } from './wav-writer.ts';

const mono = (...samples: number[]) => ({
  sampleRate: 48000,
  channels: [Float32Array.from(samples)],
});
const fileOf = (bits: BitDepth, ...samples: number[]) =>
  Buffer.concat([...wavChunks(mono(...samples), bits)]);

test('a 16-bit file has the canonical 44-byte header', () => {
  const riff = '52494646 28000000 57415645';
  const format = '666d7420 10000000 0100 0100 80bb0000 00770100 0200 1000';
  const data = '64617461 04000000 0040 0080';
  expect(fileOf('16', 0.5, -1).toString('hex')).toBe((riff + format + data).replaceAll(' ', ''));
});

test.each(BIT_DEPTHS)('16-bit values come back exactly from %s, written in pieces', (bits) => {
  const ramp = (step: number) =>
    Float32Array.from({ length: 200_001 }, (_, i) => ((i * step) % 65536) / 32768 - 1);
  const sound = { sampleRate: 96000, channels: [ramp(1), ramp(7), ramp(251)] };
  const pieces = [...wavChunks(sound, bits)];
  const file = Buffer.concat(pieces);
  const { sampleRate, channels } = readWav(file).sound;

  expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThanOrEqual(2 ** 20);
  expect(file.readUInt32LE(4)).toBe(file.length - 8);
  expect(file.length % 2).toBe(0);
  expect(sampleRate).toBe(96000);
  for (const [channel, samples] of sound.channels.entries()) {
    expect(samples.findIndex((sample, i) => sample !== channels[channel][i])).toBe(-1);
  }
});

test.each([
  ['16', [1 - 2 ** -15, 1 - 2 ** -15, -1]],
  ['24', [1 - 2 ** -23, 1 - 2 ** -23, -1]],
  ['32f', [1, 2.5, -2.5]],
] as const)('overshoot never wraps in %s', (bits, expected) => {
  expect([...readWav(fileOf(bits, 1, 2.5, -2.5)).sound.channels[0]]).toEqual(expected);
});

test('samples beyond full scale count as clipped, and those at it do not', () => {
  expect(countClipped(mono(0, 1, -1, -1.0000001, 1.001, -3))).toBe(2);
});
