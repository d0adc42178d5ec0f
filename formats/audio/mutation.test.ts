import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { InputError } from '../../dsp/input-error.ts';
import { bigEndian, byteSourceOf, latin1, littleEndian } from '../byte-source.ts';
import { MetadataCollector } from '../metadata/collector.ts';
import { readVorbisComments, vorbisComments } from '../metadata/vorbis-comments.ts';
import { encoded, EVERYTHING, sweeps } from '../testing/carried.ts';
import { fixture } from '../testing/format-fixtures.ts';
import { CONTAINERS } from './export-formats.ts';
import { decodeSound } from './sound-formats.ts';
import { readContainerSpan } from './stated-span.ts';

const MOST_SAMPLES = 100_000;
const RUNS = Number(process.env.PHASEBRUSH_MUTATIONS ?? 60);
const SAMPLES = Buffer.alloc(400, 7);

const join = (...parts: (string | Uint8Array)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? latin1(part) : part)));
const cafChunk = (id: string, ...parts: (string | Uint8Array)[]) =>
  join(id, bigEndian(8, join(...parts).length), ...parts);
const start = (name: string, size: number) => fixture(`field/${name}`).subarray(0, size);

const apeItem = join(littleEndian(4, 4, 0), 'Title\0Take');
const FILES: Record<string, Uint8Array> = {
  SPHERE: start('nist-sphere.wav', 1400),
  AU: join('.snd', bigEndian(4, 32, 400, 3, 8000, 1), 'title=a\0', SAMPLES),
  CAF: join(
    'caff\0\x01\0\0',
    cafChunk('desc', '\x40\xbf\x40\0\0\0\0\0lpcm', bigEndian(4, 0, 4, 1, 2, 16)),
    cafChunk('chan', bigEndian(4, 0, 0, 2, 1, 0, 0, 0, 0, 4, 0, 0, 0, 0)),
    cafChunk('info', bigEndian(4, 1), 'title\0Take\0'),
    cafChunk('strg', bigEndian(4, 1, 1, 0, 0), 'Cue\0'),
    cafChunk('mark', bigEndian(4, 0, 1, 0, 0x40240000, 0, 1, 0, 0, 0)),
    cafChunk('pakt', bigEndian(4, 0, 1, 0, 90, 5, 5)),
    cafChunk('data', bigEndian(4, 0), SAMPLES),
  ),
  'Broadcast WAV': start('metadata.wav', 1200),
  'wide slots': start('s24-in-4-bytes.wav', 400),
  'free-format MP3': start('free.mp3', 6531),
  'MP3 with iTunes, APE and ID3v1 tags': join(
    fixture('field/itunes.mp3'),
    apeItem,
    'APETAGEX',
    littleEndian(4, 2000, apeItem.length + 32, 1, 0, 0, 0),
    'TAG'.padEnd(128, 'a'),
  ),
  MP4: fixture('field/padded.m4a'),
};
for (const container of CONTAINERS) {
  const carried = { ...EVERYTHING, channelMask: 0x9 };
  FILES[container] = (
    await encoded(sweeps(48000, 2, 2400), { container, bits: '8' }, carried)
  ).bytes;
}

/** Headers and tags lie at the two ends of a file, so most faults go there. */
function mutationsOf(valid: Uint8Array) {
  const near = fc.nat(Math.min(valid.length - 1, 900));
  const offset = fc.oneof(
    fc.nat(60),
    near,
    near.map((back) => valid.length - 1 - back),
    fc.nat(valid.length - 1),
  );
  const value = fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 255));
  const faults = fc.array(fc.tuple(offset, value, fc.constantFrom(1, 1, 4)), {
    minLength: 1,
    maxLength: 6,
  });
  const end = fc.oneof(
    { arbitrary: fc.constant(valid.length), weight: 3 },
    { arbitrary: offset, weight: 1 },
  );
  return fc.tuple(faults, end).map(([changes, size]) => {
    const file = Uint8Array.from(valid);
    for (const [at, byte, count] of changes) file.fill(byte, at, at + count);
    return file.subarray(0, size);
  });
}

test.each(Object.keys(FILES))(
  '%s, mutated, is refused in one line or can be saved again',
  async (name) => {
    // The MP3 decoder reports each bad frame there.
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const allocate = (length: number) => {
      expect(length).toBeLessThanOrEqual(MOST_SAMPLES);
      return new Float32Array(length);
    };
    const property = fc.asyncProperty(mutationsOf(FILES[name]), async (bytes) => {
      readContainerSpan(byteSourceOf(bytes));
      const decoded = await decodeSound(byteSourceOf(bytes), allocate, {
        mostSamples: MOST_SAMPLES,
      }).catch((thrown) => {
        if (!(thrown instanceof InputError) || /[\r\n]/.test(thrown.message)) throw thrown;
      });
      if (!decoded) return;
      expect(decoded.sound.channels.every((samples) => samples.every(Number.isFinite))).toBe(true);
      for (const container of ['wav', 'flac', 'aiff'] as const) {
        const { unkept } = await encoded(
          sweeps(8000, 1, 1),
          { container, bits: '16' },
          { ...decoded.metadata, cues: decoded.cues },
        );
        expect([...decoded.warnings, ...unkept].join()).not.toMatch(/[\r\n]/);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: RUNS, endOnFailure: true });
  },
);

// In an Ogg file, a page's checksum would stop every fault before it got this far.
test('mutated Vorbis comments never give more text than they hold', () => {
  const property = fc.property(mutationsOf(vorbisComments(EVERYTHING, 48000)), (bytes) => {
    const found = new MetadataCollector();
    readVorbisComments(bytes, found);
    return found.tags.map(({ value }) => value).join('').length <= bytes.length;
  });
  fc.assert(property, { seed: 1, numRuns: 5 * RUNS });
});
