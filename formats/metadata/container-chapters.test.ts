import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { byteSourceOf } from '../byte-source.ts';
import { hasFfmpeg, withChapters } from '../testing/ffmpeg.ts';
import { fixture } from '../testing/format-fixtures.ts';
import { MetadataCollector } from './collector.ts';
import { readContainerChapters } from './container-chapters.ts';

const SHAPE = { sampleRate: 1000, channelCount: 1, length: 500 };
const CHAPTERS = [
  { start: 0, end: 100, name: 'Départ' },
  { start: 100, end: 200, name: '音 <b>' },
  { start: 300, end: 500, name: 'End' },
];
const POINTS = CHAPTERS.map(({ start, name }) => ({ start, name }));
const made = (options: string, chapters = CHAPTERS) =>
  withChapters(fixture('field/clean.wav'), chapters, options);

function read(bytes: Uint8Array) {
  const found = new MetadataCollector();
  readContainerChapters(byteSourceOf(bytes), found);
  const { cues, metadata } = found.finish(SHAPE);
  return { cues, unkept: metadata.unkept ?? [] };
}

/** A Matroska element, whose size takes two bytes. */
function element(id: string, ...parts: (Buffer | string)[]) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from(id + (0x4000 + body.length).toString(16), 'hex'), body]);
}

describe.skipIf(!hasFfmpeg)('in a file that ffmpeg wrote', () => {
  test.each([
    ['an M4A file', '-f ipod'],
    ['the text track alone', '-movflags disable_chpl -f mp4'],
    ['a QuickTime file', '-movflags faststart -f mov'],
  ])('the chapters of %s are cues', (_, options) => {
    expect(read(made(options))).toEqual({ cues: POINTS, unkept: [] });
  });

  test('Nero’s list is read where there is no text track', () => {
    const file = made('-f mp4');
    file.write('free', file.lastIndexOf('trak'));
    expect(read(file)).toEqual({ cues: POINTS, unkept: [] });
  });

  test('a text track holds more chapters than Nero’s list can', () => {
    const many = Array.from({ length: 300 }, (_, at) => ({
      start: at,
      end: at + 1,
      name: `${at}`,
    }));
    const { cues } = read(made('-f mp4', many));
    expect(cues).toEqual(many.map(({ start, name }) => ({ start, name })));
  });

  test.each(['-f matroska', '-f webm', '-live 1 -f webm'])(
    'with %s, a chapter that ends before the next is a region',
    (options) => {
      expect(read(made(options))).toEqual({
        cues: [POINTS[0], CHAPTERS[1], POINTS[2]],
        unkept: [],
      });
    },
  );

  test.each(['-c:s mov_text -f mp4', '-f matroska'])('with %s, subtitles are named', (options) => {
    const { cues, unkept } = read(made(`-i subtitles.srt ${options}`));
    expect([cues.length, unkept]).toEqual([3, ['the subtitles']]);
  });

  test.each(['-f mp4', '-f webm'])(
    'with %s, damage gives no error and no cue outside',
    (options) => {
      const valid = made(`-b:a 8k ${options}`);
      const fault = fc.tuple(fc.nat(valid.length - 1), fc.constantFrom(0, 1, 127, 255), fc.nat(4));
      const property = fc.property(fc.array(fault, { minLength: 1 }), (faults) => {
        const file = Uint8Array.from(valid);
        for (const [at, byte, count] of faults) file.fill(byte, at, at + count);
        return read(file).cues.every(({ start, end = start }) => start >= 0 && end <= SHAPE.length);
      });
      fc.assert(property, { seed: 1, numRuns: 1000 });
    },
  );
});

test.each(['aac.m4a', 'recorder.webm', 'field/piped.aac'])('%s has nothing to report', (name) => {
  expect(read(fixture(name))).toEqual({ cues: [], unkept: [] });
});

test('Matroska’s default edition is read with its nested chapters, and the rest is named', () => {
  const atom = (start: string, names: string[], ...inner: Buffer[]) =>
    element(
      'b6',
      element('91', Buffer.from(start, 'hex')),
      ...names.map((name) => element('80', element('85', name))),
      ...inner,
    );
  const chapters = element(
    '1043a770',
    element('45b9', atom('00', ['Other'])),
    element(
      '45b9',
      element('45db', '\x01'),
      atom('00', ['Act', 'Akt'], atom('05f5e100', ['Scene'])),
    ),
  );
  expect(read(Buffer.concat([element('1a45dfa3'), element('18538067', chapters)]))).toEqual({
    cues: [
      { start: 0, name: 'Act' },
      { start: 100, name: 'Scene' },
    ],
    unkept: ['the other lists of chapters', 'the names of chapters in other languages'],
  });
});
