import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { uniform } from '../../../dsp/random.ts';
import type { Sound } from '../../../dsp/sound.ts';
import { byteSourceOf } from '../../byte-source.ts';
import { allocatePlain } from '../decoded-sound.ts';
import type { SampleDepth } from '../depth.ts';
import { decodeSound } from '../sound-formats.ts';
import { readWav } from '../wav-reader.ts';
import { wavChunks } from '../wav-writer.ts';
import { flacChunks } from './stream.ts';

const guitar = readWav(readFileSync('public/samples/guitar.wav')).sound;
const flacOf = (sound: Sound, bits: SampleDepth) => Buffer.concat([...flacChunks(sound, bits)]);
const wavOf = (sound: Sound, bits: SampleDepth) => Buffer.concat([...wavChunks(sound, bits)]);

async function expectSameAsWav(sound: Sound, bits: SampleDepth) {
  const decoded = await decodeSound(byteSourceOf(flacOf(sound, bits)), allocatePlain, {
    keepsExact: true,
  });
  expect(decoded).toMatchObject({ warnings: [], depth: bits });
  const channels = decoded.exact ?? decoded.sound.channels;
  expect(wavOf({ ...decoded.sound, channels }, bits).equals(wavOf(sound, bits))).toBe(true);
}

const SIGNALS = [
  () => 0,
  () => -1,
  (i: number) => (i === 700 ? 1 : 0),
  (i: number) => 3 * uniform(1, i) - 1.5,
  (i: number) => 2 * Math.sin(i / 3),
  (i: number) => -2 * Math.sin(i / 3),
  (i: number) => guitar.channels[0][i],
  (i: number) => guitar.channels[0][i] + 0.001 * uniform(2, i),
];

test('any sound decodes to the samples of its WAV file', async () => {
  const signal = fc.constantFrom(...SIGNALS);
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.tuple(signal, signal), fc.array(signal, { minLength: 1, maxLength: 8 })),
      fc.oneof(fc.integer({ min: 1, max: 9000 }), fc.constantFrom(1, 2, 9, 4096, 4097)),
      fc.constantFrom(8000, 11025, 44100, 96001, 100_000, 192_000),
      fc.constantFrom('8', '16', '24', '32'),
      async (signals, length, sampleRate, bits) => {
        const channels = signals.map((at) => Float32Array.from({ length }, (_, i) => at(i)));
        await expectSameAsWav({ sampleRate, channels }, bits);
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});

test('frames are numbered past what one byte holds', async () => {
  await expectSameAsWav(
    { sampleRate: 8000, channels: [new Float32Array(130 * 4096).fill(0.5)] },
    '16',
  );
});

test('the header carries the MD5 of the samples', () => {
  const expected = createHash('md5').update(wavOf(guitar, '16').subarray(44)).digest('hex');
  expect(flacOf(guitar, '16').toString('hex', 26, 42)).toBe(expected);
});

test('a recording shrinks to a third, and neither empty bits nor a twin channel cost much', () => {
  const { length } = flacOf(guitar, '16');
  const twins = { ...guitar, channels: [guitar.channels[0], guitar.channels[0]] };
  expect(length).toBeLessThan(wavOf(guitar, '16').length / 3);
  expect(flacOf(guitar, '24').length).toBeLessThan(1.01 * length);
  expect(flacOf(twins, '16').length).toBeLessThan(1.01 * length);
});
