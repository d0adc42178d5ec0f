import { describe, expect, test } from 'vitest';
import { byteSourceOf } from '../byte-source.ts';
import { encoded, EVERYTHING, matchDb, sweeps } from '../testing/carried.ts';
import { converted, hasFfmpeg, probed } from '../testing/ffmpeg.ts';
import { fixture } from '../testing/format-fixtures.ts';
import { SAMPLE_DEPTHS } from './depth.ts';
import { rateToWrite } from './encode-sound.ts';
import { CONTAINERS } from './export-formats.ts';
import { decodeSound } from './sound-formats.ts';
import { readWavHeader } from './wav-header.ts';
import { readWav } from './wav-reader.ts';
import { wavChunks } from './wav-writer.ts';

const decode = (bytes: Uint8Array) => decodeSound(byteSourceOf(bytes));
const byFfmpeg = (bytes: Uint8Array) => readWav(converted(bytes, '-c:a pcm_f32le -f wav')).sound;

test.each(CONTAINERS)('%s gives back tags, cover, cues and loop', async (container) => {
  const { bytes, unkept } = await encoded(
    sweeps(48000, 2, 2400),
    { container, bits: '16' },
    EVERYTHING,
  );
  const { metadata, cues, warnings } = await decode(bytes);
  expect([unkept, warnings]).toEqual([[], []]);
  expect(metadata?.tags).toEqual(expect.arrayContaining(EVERYTHING.tags));
  expect(metadata).toMatchObject({ pictures: EVERYTHING.pictures, loops: EVERYTHING.loops });
  expect(cues).toEqual(EVERYTHING.cues);
});

test('timecode passes through FLAC, and what has no place there is named', async () => {
  const { sound, metadata } = await decode(fixture('field/metadata.wav'));
  const flac = await encoded(sound, { container: 'flac', bits: '16' }, metadata);
  expect(flac.unkept).toEqual(['the WAV chunk “iXML”', "the sampler's root note"]);
  const { bytes } = await encoded(
    sound,
    { container: 'wav', bits: '16' },
    (await decode(flac.bytes)).metadata,
  );
  expect(bytes.readUInt32LE(bytes.indexOf('bext') + 8 + 338)).toBe(3600 * 44100);
});

test('a WAV file past 4 GB is RF64, and states its length', () => {
  const length = 600_000_000;
  const [head] = wavChunks({ sampleRate: 48000, channelCount: 2, length, read() {} }, '32f');
  expect(Buffer.from(head).toString('latin1', 0, 16)).toBe('RF64ÿÿÿÿWAVEds64');
  expect(Buffer.from(head).readBigUInt64LE(20)).toBe(BigInt(head.length + 8 * length - 8));
  expect(readWavHeader(byteSourceOf(head, head.length + 8 * length)).statedLength).toBe(length);
});

test('a format refuses channels and rates that it cannot hold, or takes its nearest rate', () => {
  const [mp3, shape] = [
    { container: 'mp3', bits: '16' },
    { sampleRate: 88200, channelCount: 2, length: 1 },
  ] as const;
  expect(rateToWrite(mp3, shape)).toBe(44100);
  expect(() => rateToWrite({ ...mp3, sampleRate: 96000 }, shape)).toThrow('Use 48000 Hz');
  expect(() => rateToWrite(mp3, { ...shape, channelCount: 6 })).toThrow('at most 2 channels');
});

describe.runIf(hasFfmpeg)('as ffmpeg reads it', () => {
  test.each(CONTAINERS)('%s has its tags, cover and cues', async (container) => {
    const { bytes } = await encoded(sweeps(48000, 2, 2400), { container, bits: '16' }, EVERYTHING);
    const { tags, hasPicture, chapterSeconds } = probed(bytes);
    expect(tags).toMatchObject({ title: EVERYTHING.tags[0].value, artist: 'Nobody' });
    expect(hasPicture).toBe(true);
    // ffmpeg does not read the markers of AIFF.
    if (container !== 'aiff') expect(chapterSeconds).toEqual([0.01, 0.02]);
  });

  test.each([
    ['wav', 3, 0xb, '2.1'],
    ['flac', 3, 0xb, '2.1'],
    ['flac', 6, 0x3f, '5.1'],
    ['aiff', 6, 0x60f, '5.1(side)'],
    ['opus', 8, 0x63f, '7.1'],
  ] as const)('%s keeps %i channels as mask %i', async (container, count, channelMask, layout) => {
    const { bytes } = await encoded(
      sweeps(48000, count, 2400),
      { container, bits: '24' },
      { channelMask },
    );
    expect(probed(bytes).layout).toBe(layout);
    expect((await decode(bytes)).metadata?.channelMask).toBe(channelMask);
  });

  test.each(SAMPLE_DEPTHS)('AIFF at depth %s has the samples of that WAV', async (bits) => {
    const sound = sweeps(22050, 1, 1001);
    const { bytes } = await encoded(sound, { container: 'aiff', bits });
    expect(
      matchDb(
        readWav(Buffer.concat([...wavChunks(sound, bits)])).sound.channels,
        byFfmpeg(bytes).channels,
      ),
    ).toBeGreaterThan(140);
  });

  test.each([
    ['mp3', 44100, 2, 22051, 192],
    ['mp3', 48000, 1, 4608, 320],
    ['mp3', 22050, 2, 9000, 64],
    ['mp3', 8000, 1, 5000, 16],
    ['ogg', 44100, 1, 3000, 96],
    ['ogg', 44100, 2, 100_001, 192],
    ['ogg', 8000, 2, 7777, 192],
    ['opus', 48000, 1, 23_999, 64],
    ['opus', 48000, 2, 47_688, 128],
    ['opus', 48000, 6, 9000, 480],
    ['opus', 48000, 9, 9000, 720],
  ] as const)(
    '%s at %i Hz with %i channels has all %i samples, in time',
    async (container, rate, count, length, bitRate) => {
      const sound = sweeps(rate, count, length);
      const { bytes } = await encoded(sound, { container, bits: '16', bitRate });
      const own = await decode(bytes);
      expect(own.warnings).toEqual([]);
      for (const { channels, sampleRate } of [byFfmpeg(bytes), own.sound]) {
        expect([sampleRate, channels[0].length]).toEqual([rate, length]);
        expect(matchDb(sound.channels, channels)).toBeGreaterThan(18);
      }
    },
  );
});
