import { tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import { decodeText } from '../text.ts';
import type { MetadataCollector } from './collector.ts';
import { genreName } from './id3-genres.ts';
import { usualName } from './tag-names.ts';
import { quoted, textUntilZero } from './text.ts';

const ID3V1_BYTES = 128;
const ID3V1_FIELDS = {
  TITLE: [3, 33],
  ARTIST: [33, 63],
  ALBUM: [63, 93],
  DATE: [93, 97],
  COMMENT: [97, 127],
};
const NO_GENRE = 255;
const APE_FOOTER_BYTES = 32;
const LYRICS_FOOTER_BYTES = 15;

/** Reads the ID3v1 and APE tags at a file's end, for fields that it lacks so far. Returns where they start. */
export function readTrailingTags(file: ByteSource, found: MetadataCollector): number {
  let end = file.size;
  const last = (count: number): Uint8Array =>
    new Uint8Array(end < count ? [] : file.read(end - count, count));
  const old = last(ID3V1_BYTES);
  const hasOld = tagAt(old, 0, 3) === 'TAG';
  if (hasOld) end -= ID3V1_BYTES;

  const lyricsSize = /^(\d{6})LYRICS200$/.exec(
    tagAt(last(LYRICS_FOOTER_BYTES), 0, LYRICS_FOOTER_BYTES),
  )?.[1];
  if (lyricsSize) {
    end = Math.max(end - LYRICS_FOOTER_BYTES - Number(lyricsSize), 0);
    found.lose('the Lyrics3 tag');
  }

  const footer = last(APE_FOOTER_BYTES);
  const size = tagAt(footer, 0, 8) === 'APETAGEX' ? viewOf(footer).getUint32(12, true) : 0;
  if (size >= APE_FOOTER_BYTES && size <= end) {
    const items = found.contents(file, {
      id: 'APE',
      offset: end - size,
      size: size - APE_FOOTER_BYTES,
    });
    if (items) found.attempt('APE tag', () => readApeItems(items, found));
    const hasHeader = footer[23] >= 128;
    end = Math.max(end - size - (hasHeader ? APE_FOOTER_BYTES : 0), 0);
  }

  if (hasOld) {
    const fields = Object.entries(ID3V1_FIELDS).map(([name, [from, to]]) => [
      name,
      textUntilZero(old.subarray(from, to)).trim(),
    ]);
    if (old[125] === 0 && old[126] > 0) fields.push(['TRACKNUMBER', `${old[126]}`]);
    if (old[127] !== NO_GENRE) fields.push(['GENRE', genreName(`(${old[127]})`)]);
    for (const [name, value] of fields) if (!found.value(name)) found.tag(name, value);
  }
  return end;
}

function readApeItems(bytes: Uint8Array, found: MetadataCollector): void {
  const known = new Set(found.tags.map(({ name }) => usualName(name)));
  for (let at = 0; at + 8 < bytes.length;) {
    const start = bytes.indexOf(0, at + 8) + 1;
    const end = start + viewOf(bytes).getUint32(at, true);
    if (start === 0 || end > bytes.length) throw new RangeError('The item is cut short.');
    const name = usualName(decodeText(bytes.subarray(at + 8, start - 1)));
    const value = bytes.subarray(start, end);
    const isBinary = (bytes[at + 4] & 6) === 2;
    if (isBinary && name.startsWith('COVER ART')) {
      const picture = value.subarray(value.indexOf(0) + 1);
      const mimeType = tagAt(picture, 1, 3) === 'PNG' ? 'image/png' : 'image/jpeg';
      found.picture({ role: name.includes('FRONT') ? 3 : 0, mimeType, description: '' }, picture);
    } else if (isBinary) found.lose(`the APE item ${quoted(name)}`);
    else if (!known.has(name))
      for (const text of decodeText(value).split('\0')) found.tag(name, text);
    at = end;
  }
}
