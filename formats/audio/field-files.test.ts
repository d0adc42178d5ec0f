import { describe, expect, test } from 'vitest';
import { byteSourceOf } from '../byte-source.ts';
import { encoded, matchDb, sweeps } from '../testing/carried.ts';
import { converted, hasFfmpeg } from '../testing/ffmpeg.ts';
import { fixture } from '../testing/format-fixtures.ts';
import type { DecodeOptions } from './decoded-sound.ts';
import { decodeSound } from './sound-formats.ts';
import { readWav } from './wav-reader.ts';

const field = (name: string) => fixture(`field/${name}`);
const decode = (bytes: Uint8Array, options?: DecodeOptions) =>
  decodeSound(byteSourceOf(bytes), undefined, options);
const CLEAN = readWav(field('clean.wav')).sound.channels;

async function expectClean(bytes: Uint8Array, options?: DecodeOptions) {
  const { sound, warnings } = await decode(bytes, options);
  expect([sound.sampleRate, sound.channels[0].length, warnings]).toEqual([44100, 22050, []]);
  expect(matchDb(CLEAN, sound.channels)).toBe(Infinity);
}

test.each(['s24-in-4-bytes.wav', 'nist-sphere.wav', 'odd-pad.wav', 'tags.flac'])(
  '%s is read exactly',
  (name) => expectClean(field(name)),
);

test.each([
  [
    'at the top',
    (file: Buffer, at: number, value: number) => file.writeInt32LE(value * 2 ** 31, at),
  ],
  [
    'at the bottom, with its sign',
    (file: Buffer, at: number, value: number) => file.writeInt32LE(value * 2 ** 23, at),
  ],
  [
    'as a scaled float',
    (file: Buffer, at: number, value: number) => file.writeFloatLE(value * 2 ** 23, at),
  ],
])('a 24-bit sample may lie in its four bytes %s', async (_, write) => {
  const file = field('s24-in-4-bytes.wav');
  CLEAN[0].forEach((value, i) => write(file, 44 + 4 * i, value));
  await expectClean(file);
});

test('the padding after an odd chunk may be a letter, or missing', async () => {
  const file = field('odd-pad.wav');
  const at = file.indexOf('data') - 1;
  await expectClean(file.fill('x', at, at + 1));
  await expectClean(Buffer.concat([file.subarray(0, at), file.subarray(at + 1)]));
});

test.each([0x7fffeffc, 0x7ffff000, 0xfffffffe, 0])(
  'a size of %i is a placeholder',
  async (size) => {
    const file = field('clean.wav');
    file.writeUInt32LE(size, 40);
    await expectClean(file);
  },
);

test('headerless PCM is read as it is described', async () => {
  const headerless = { encoding: 's16be', sampleRate: 44100, channelCount: 1, offset: 44 } as const;
  await expectClean(field('clean.wav').swap16(), { headerless });
});

test.each([
  ['itunes.mp3', 22050, 1],
  ['free.mp3', 44100, 2],
  ['joined.mp3', 44100, 1],
  ['mono-then-stereo.mp3', 48384, 2],
  ['chained.oga', 88200, 2],
])('%s has %i samples in %i channels, and no warning', async (name, length, count) => {
  const { sound, warnings } = await decode(field(name));
  expect([sound.channels[0].length, sound.channels.length, warnings]).toEqual([length, count, []]);
});

test('delay and padding are taken off as iTunes states them, and off each of two joined files', async () => {
  const [both] = (await decode(Buffer.concat([field('itunes.mp3'), field('itunes.mp3')]))).sound
    .channels;
  expect(both).toHaveLength(44100);
  expect(matchDb([CLEAN[0], CLEAN[0]], [both, both.subarray(22050)])).toBeGreaterThan(20);
});

test('an MP3 file at a free bit rate sounds like the lossless file of its recording', async () => {
  const [lossless, free] = await Promise.all(
    ['chained.oga', 'free.mp3'].map((name) => decode(field(name))),
  );
  expect(matchDb(free.sound.channels, lossless.sound.channels)).toBeGreaterThan(40);
});

test.each(['mp3', 'flac', 'ogg'] as const)(
  'joined %s files of different rates and channels are both there',
  async (container) => {
    const [first, second] = [sweeps(22050, 1, 5000), sweeps(44100, 2, 9000)];
    const files = await Promise.all(
      [first, second].map((sound) => encoded(sound, { container, bits: '16' })),
    );
    const { sound, warnings } = await decode(Buffer.concat(files.map(({ bytes }) => bytes)));
    const [start] = sweeps(44100, 1, 10000).channels;
    expect(sound.channels[0]).toHaveLength(19000);
    expect(matchDb([start, start], sound.channels)).toBeGreaterThan(20);
    expect(
      matchDb(
        second.channels,
        sound.channels.map((samples) => samples.subarray(10000)),
      ),
    ).toBeGreaterThan(20);
    expect(warnings).toEqual([expect.stringContaining('resampled')]);
  },
);

test.each([
  ['a second track', field('two-tracks.ogg'), 'Track 2 (Vorbis)'],
  ['an unused top byte', field('s24-header-says-32.wav'), 'top byte'],
  [
    'a second WAV file at the end',
    Buffer.concat([field('clean.wav'), field('clean.wav')]),
    '44144 bytes',
  ],
  ['samples past the stated size', field('clean.wav').fill(0, 41, 42), 'left out'],
])('%s gets a warning', async (_, bytes, words) => {
  expect((await decode(bytes)).warnings).toEqual([expect.stringContaining(words)]);
});

test('the limit holds for a file that does not state its length', async () => {
  await expect(
    decode(fixture('variants/exact-no-length.flac'), { mostSamples: 2000 }),
  ).rejects.toThrow('too long: it runs on');
});

describe.runIf(hasFfmpeg)('files that ffmpeg writes', () => {
  test.each([
    's16be -f au',
    's24be -f au',
    'f64be -f au',
    's16le -f caf',
    's24be -f caf',
    'f32le -f caf',
  ])('pcm_%s is read exactly, with its title', async (options) => {
    const bytes = converted(field('clean.wav'), `-metadata title=Take -c:a pcm_${options}`);
    await expectClean(bytes);
    expect((await decode(bytes)).metadata?.tags).toContainEqual({
      name: expect.stringMatching(/^title$/i),
      value: 'Take',
    });
  });

  test('a peak chunk that RF64 counts among the samples is not read as sound', () =>
    expectClean(converted(field('clean.wav'), '-rf64 always -write_peak on -f wav')));

  test.each([3, 4])('an ID3v2.%i tag is read', async (version) => {
    const options = `-metadata artist=音é -metadata date=2020-03-04 -metadata scene=4 -id3v2_version ${version} -f mp3`;
    const { metadata } = await decode(converted(field('clean.wav'), options));
    expect(metadata?.tags?.map(({ name, value }) => `${name}=${value}`)).toEqual(
      expect.arrayContaining(['ARTIST=音é', 'DATE=2020-03-04', 'scene=4']),
    );
  });
});
