import { bigEndian, joinBytes, littleEndian, viewOf } from '../byte-source.ts';
import { decodeText } from '../text.ts';
import type { MetadataCollector } from './collector.ts';
import type { Carried, Cue, Picture, Tag } from './metadata.ts';
import { fromBase64, utf8 } from './text.ts';

export const MASK_TAG = 'WAVEFORMATEXTENSIBLE_CHANNEL_MASK';
export const PICTURE_TAG = 'METADATA_BLOCK_PICTURE';
const VENDOR = 'Phasebrush';
/** Chapters are numbered in three digits. */
export const MOST_CHAPTERS = 1000;

/** Takes fields that each start with their size in four bytes. Throws a `RangeError` past the end. */
function fieldReader(
  bytes: Uint8Array,
  isLittleEndian: boolean,
): { number(): number; bytes(): Uint8Array } {
  let at = 0;
  const number = (): number => viewOf(bytes).getUint32((at += 4) - 4, isLittleEndian);
  return {
    number,
    bytes() {
      const size = number();
      if (at + size > bytes.length) throw new RangeError('The field is cut short.');
      return bytes.subarray(at, (at += size));
    },
  };
}

/** RFC 9639, section 8.8. */
export function readPictureBlock(bytes: Uint8Array, found: MetadataCollector): void {
  const read = fieldReader(bytes, false);
  const picture = {
    role: read.number(),
    mimeType: decodeText(read.bytes()),
    description: decodeText(read.bytes()),
  };
  // Width, height, depth and count of colours, which the picture itself states too.
  for (let field = 0; field < 4; field++) read.number();
  found.picture(picture, read.bytes());
}

export function pictureBlock({ role, mimeType, description, data }: Picture): Uint8Array {
  const sized = (bytes: Uint8Array): Uint8Array[] => [bigEndian(4, bytes.length), bytes];
  const texts = [mimeType, description].map(utf8).flatMap(sized);
  return joinBytes([bigEndian(4, role), ...texts, new Uint8Array(16), ...sized(fromBase64(data))]);
}

/** Comments that stand for a layout, a picture, a chapter or a loop become those. */
export function readVorbisComments(bytes: Uint8Array, found: MetadataCollector): void {
  const chapters = new Map<string, Cue>();
  found.attempt('Vorbis comments', () => {
    const read = fieldReader(bytes, true);
    read.bytes();
    for (let left = read.number(); left > 0; left--) {
      const [, name = 'COMMENT', value = ''] =
        /^(?:([^=]+)=)?(.*)$/s.exec(decodeText(read.bytes())) ?? [];
      const key = name.toUpperCase();
      const [, number, part] = /^CHAPTER(\d+)(|NAME|END)$/.exec(key) ?? [];
      if (number) {
        const chapter = chapters.get(number) ?? { start: NaN, name: '' };
        chapters.set(number, chapter);
        if (part === 'NAME') chapter.name = value;
        else
          chapter[part ? 'end' : 'start'] = value
            .split(':')
            .reduce((sum, field) => 60 * sum + Number(field), 0);
      } else if (key === MASK_TAG) found.channelMask = parseInt(value, 16) >>> 0;
      else if (key === PICTURE_TAG)
        found.attempt('cover art', () => readPictureBlock(fromBase64(value), found));
      else found.tag(name, value);
    }
  });
  for (const chapter of chapters.values()) {
    if (Number.isFinite(chapter.start)) found.chapter(chapter);
    else found.lose('a chapter with no time');
  }
}

/** To the millisecond, as players expect, and further only where a sample needs it. */
function clock(position: number, sampleRate: number): string {
  const microseconds = Math.round((1e6 * position) / sampleRate);
  const seconds = Math.floor(microseconds / 1e6);
  const fields = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((field) =>
    `${Math.floor(field)}`.padStart(2, '0'),
  );
  return `${fields.join(':')}.${`${microseconds % 1e6}`.padStart(6, '0').replace(/000$/, '')}`;
}

function chapterTags(cues: Cue[], sampleRate: number): Tag[] {
  return cues.slice(0, MOST_CHAPTERS).flatMap(({ start, end, name }, index) => {
    const key = `CHAPTER${`${index}`.padStart(3, '0')}`;
    return [
      { name: key, value: clock(start, sampleRate) },
      ...(name ? [{ name: `${key}NAME`, value: name }] : []),
      ...(end === undefined ? [] : [{ name: `${key}END`, value: clock(end, sampleRate) }]),
    ];
  });
}

/** The comment header of the tags and cues, without a codec's mark or framing. */
export function vorbisComments({ tags = [], cues = [] }: Carried, sampleRate: number): Uint8Array {
  const sized = (bytes: Uint8Array): Uint8Array[] => [littleEndian(4, bytes.length), bytes];
  // A name may hold only printable ASCII, and no equals sign.
  const lines = [...tags, ...chapterTags(cues, sampleRate)].map(
    ({ name, value }) => `${name.replace(/[^ -<>-}]/g, '_')}=${value}`,
  );
  const comments = [...new Set(lines)].map(utf8);
  return joinBytes([
    ...sized(utf8(VENDOR)),
    littleEndian(4, comments.length),
    ...comments.flatMap(sized),
  ]);
}
