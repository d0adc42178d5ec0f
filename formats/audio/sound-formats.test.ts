import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../dsp/input-error.ts';
import { fixture, fixturePath, likenessDb } from '../testing/format-fixtures.ts';
import { byteSourceOf } from '../byte-source.ts';
import { decodeSound } from './sound-formats.ts';

const decode = (bytes: Uint8Array) => decodeSound(byteSourceOf(bytes));
const lengthOf = async (bytes: Uint8Array) => (await decode(bytes)).sound.channels[0].length;
const variants = (kind: string) =>
  readdirSync(fixturePath('variants')).flatMap((file) =>
    file.startsWith(kind) ? `variants/${file}` : [],
  );

test.each(variants('exact'))('%s is read exactly', async (file) => {
  const { sound, warnings } = await decode(fixture(file));
  expect([sound.channels[0].length, likenessDb(sound), warnings]).toEqual([3000, Infinity, []]);
});

test.each(variants('lossy'))('%s is close to its source', async (file) => {
  const { sound } = await decode(fixture(file));
  expect(sound.channels[0].length).toBeGreaterThanOrEqual(3000);
  const channels = sound.channels.map((samples) => samples.subarray(0, 3000));
  expect(likenessDb({ ...sound, channels })).toBeGreaterThan(20);
});

test.each(variants('surround'))('%s has its channels in the order of WAV', async (file) => {
  const { channels } = (await decode(fixture(file))).sound;
  const amplitudes = [300, 500, 700, 80, 1100, 1300].map((hertz, channel) =>
    channels[channel].reduce(
      (sum, sample, i) => sum + (sample * Math.sin((2 * Math.PI * hertz * i) / 48000)) / 4800,
      0,
    ),
  );
  expect(channels[0]).toHaveLength(9600);
  // Each tone is encoded at 0.25, and measures 0 in any channel but its own.
  expect(Math.min(...amplitudes)).toBeGreaterThan(0.23);
});

test('a big-endian WAV file is read exactly', async () => {
  const file = fixture('clean.wav');
  file.write('RIFX');
  for (const at of [4, 16, 24, 28, 40]) file.subarray(at, at + 4).swap32();
  for (const [from, to] of [[20, 24], [32, 36], [44]]) file.subarray(from, to).swap16();
  expect(likenessDb((await decode(file)).sound)).toBe(Infinity);
});

test.each(['pcm16.flac', 'lame.mp3'])('an ID3 tag before %s is passed over', async (file) => {
  const tag = Buffer.concat([Buffer.from('ID3\x04\0\0\0\0\x01\0'), Buffer.alloc(128, 0xff)]);
  expect(await lengthOf(Buffer.concat([tag, fixture(file)]))).toBe(11025);
});

test('an MP3 file that starts in the middle of a frame opens', async () => {
  expect(await lengthOf(fixture('lame.mp3').subarray(1000))).toBeGreaterThan(9000);
});

test.each(['vorbis.ogg', 'opus.opus'])('two copies of %s in a chain are joined', async (file) => {
  const bytes = fixture(file);
  expect(await lengthOf(Buffer.concat([bytes, bytes]))).toBe(2 * (await lengthOf(bytes)));
});

test.each([
  'pcm16.aiff',
  'pcm16.flac',
  'variants/exact-no-length.flac',
  'lame.mp3',
  'vorbis.ogg',
  'opus.opus',
  'ima-adpcm.wav',
])('%s opens with a warning when it is cut short', async (file) => {
  const { warnings } = await decode(fixture(file).subarray(0, -500));
  expect(warnings).toEqual([expect.stringContaining('ends early')]);
});

test('a damaged FLAC frame becomes silence, and the rest keeps its place', async () => {
  const file = fixture('variants/exact-odd-blocks.flac');
  const [intact] = (await decode(file)).sound.channels;
  file[file.length >> 1] ^= 1;
  const { sound, warnings } = await decode(file);
  const changed = sound.channels[0].filter((sample, i) => sample !== intact[i]);
  expect(new Set(changed)).toEqual(new Set([0]));
  expect(changed.length).toBeLessThanOrEqual(333);
  expect(warnings).toEqual([expect.stringContaining('damaged')]);
});

test('a long FLAC file is refused from its header, unless the length cannot be true', async () => {
  const file = fixture('pcm16.flac');
  file.writeUInt32BE(22050 * 10800, 22);
  await expect(decodeSound(byteSourceOf(file, 1e8))).rejects.toThrow('lasts 3 h');
  expect(await lengthOf(file)).toBe(11025);
});

test.each([...variants(''), 'ima-adpcm.wav', 'rf64.wav', 'lame.mp3'])(
  '%s, cut or corrupted, is refused or gives a modest, finite sound',
  async (name) => {
    const valid = fixture(name);
    const offset = fc.oneof(fc.nat(100), fc.nat(valid.length - 1));
    const faults = fc.array(fc.tuple(offset, fc.nat(255)), { maxLength: 6 });
    const end = fc.oneof(fc.constant(valid.length), offset);
    const property = fc.asyncProperty(faults, end, async (changes, size) => {
      const file = Uint8Array.from(valid);
      for (const [at, value] of changes) file[at] = value;
      try {
        const { channels } = (await decode(file.subarray(0, size))).sound;
        return channels.every((samples) => samples.length < 1e5 && samples.every(Number.isFinite));
      } catch (thrown) {
        if (thrown instanceof InputError) return true;
        throw thrown;
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  },
);
