import { tagAt, viewOf } from '../byte-source.ts';
import { decodeText, decodeUtf16 } from '../text.ts';
import type { MetadataCollector } from './collector.ts';
import { framesIn, framesOfTag } from './id3-frames.ts';
import { genreName } from './id3-genres.ts';
import { nameOfId3Frame } from './tag-names.ts';
import { quoted } from './text.ts';

const [UTF_16, UTF_16_BIG_ENDIAN] = [1, 2];
/** They index or measure the encoded stream, or list the chapters, and so are made anew or not at all. */
const DERIVED_FRAMES = ['TLEN', 'TLE', 'TSIZ', 'TSI', 'MLLT', 'ASPI', 'SEEK', 'CTOC'];
const MOST_VALUES = 256;

/** A text up to its ending zero, and the bytes after it. */
function nextText(bytes: Uint8Array, encoding: number): [string, Uint8Array] {
  const width = encoding === UTF_16 || encoding === UTF_16_BIG_ENDIAN ? 2 : 1;
  let end = 0;
  while (end < bytes.length && (bytes[end] || bytes[end + width - 1])) end += width;
  const own = bytes.subarray(0, end);
  const text =
    width === 1 ? decodeText(own) : decodeUtf16(own, encoding === UTF_16 && own[0] !== 0xfe);
  return [text, bytes.subarray(end + width)];
}

function textsIn(bytes: Uint8Array, encoding: number): string[] {
  const texts: string[] = [];
  for (let rest = bytes, text; rest.length > 0 && texts.length < MOST_VALUES; texts.push(text)) {
    [text, rest] = nextText(rest, encoding);
  }
  return texts;
}

/** Reads a whole ID3v2 tag. Frames with no counterpart in other formats are kept as bytes. */
export function readId3(tag: Uint8Array, found: MetadataCollector): void {
  found.attempt('ID3 tag', () => {
    let dayAndMonth = '';
    for (const { id, body } of framesOfTag(tag)) {
      if (!body) found.lose(`the compressed or encrypted ID3 frame ${quoted(id)}`);
      else if (id === 'TDAT') [dayAndMonth = ''] = textsIn(body.subarray(1), body[0]);
      else if (!DERIVED_FRAMES.includes(id)) readFrame(id, body, tag[3], found);
    }
    // Version 2.3 has the day apart from the year.
    const year = found.tags.find(({ name, value }) => name === 'DATE' && value.length === 4);
    if (year)
      year.value += dayAndMonth.replace(/^(\d\d)(\d\d)$|.*/s, (_, day, month) =>
        day ? `-${month}-${day}` : '',
      );
  });
}

function readFrame(id: string, body: Uint8Array, version: number, found: MetadataCollector): void {
  const [encoding] = body;
  const name = nameOfId3Frame(id);
  if (name) {
    for (const value of textsIn(body.subarray(1), encoding))
      found.tag(name, name === 'GENRE' ? genreName(value) : value);
  } else if (id === 'TXXX' || id === 'TXX') {
    const [description, ...values] = textsIn(body.subarray(1), encoding);
    for (const value of values) found.tag(description || 'COMMENT', value);
  } else if (['COMM', 'COM', 'USLT', 'ULT'].includes(id)) {
    const [description, value = ''] = textsIn(body.subarray(4), encoding);
    const field = id.startsWith('C') ? 'COMMENT' : 'LYRICS';
    found.tag(description ? `${field}:${description}` : field, value);
  } else if (id === 'APIC' || id === 'PIC') {
    const [mimeType, rest] =
      id === 'APIC'
        ? nextText(body.subarray(1), 0)
        : [tagAt(body, 1, 3) === 'PNG' ? 'image/png' : 'image/jpeg', body.subarray(4)];
    const [description, picture] = nextText(rest.subarray(1), encoding);
    found.picture({ role: rest[0] ?? 0, mimeType, description }, picture);
  } else if (id === 'CHAP') {
    const [, rest] = nextText(body, 0);
    const [start, end] = [0, 4].map((at) => viewOf(rest).getUint32(at) / 1000);
    const parts = [...framesIn(rest.subarray(16), version)];
    const title = parts.find((part) => part.id === 'TIT2')?.body;
    if (parts.length > (title ? 1 : 0)) found.lose('the pictures and links of the chapters');
    found.chapter({
      start,
      end,
      name: title ? nextText(title.subarray(1), title[0])[0] : '',
    });
  } else if (id.length === 4) found.keep('ID3', id, body);
  else found.lose(`the ID3v2.2 frame ${quoted(id)}`);
}
