import { buffered, tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import { readCafMetadata } from '../metadata/caf.ts';
import type { MetadataCollector } from '../metadata/collector.ts';
import type { BlockLayout } from './block-reader.ts';
import { contentsOf, type Chunk } from './chunks.ts';
import { checkPlausible, damaged, foreignEncoding } from './faults.ts';
import {
  A_LAW,
  FLOAT_ENCODINGS,
  INTEGER_ENCODINGS,
  interleaved,
  MU_LAW,
} from './sample-encodings.ts';

const MOST_CHUNKS = 2 ** 12;
const [IS_FLOAT, IS_LITTLE_ENDIAN] = [1, 2];
/** The samples follow a count of edits. */
const EDIT_COUNT_BYTES = 4;
const LAWS = new Map([
  ['ulaw', MU_LAW],
  ['alaw', A_LAW],
]);

export function listCafChunks(unbuffered: ByteSource): Chunk[] {
  const file = buffered(unbuffered);
  const chunks: Chunk[] = [];
  for (let at = 8; at + 12 <= file.size && chunks.length < MOST_CHUNKS;) {
    const head = file.read(at, 12);
    if (head.length < 12) break;
    const stated = Number(viewOf(head).getBigInt64(4));
    const size = stated < 0 ? Infinity : stated;
    chunks.push({ id: tagAt(head, 0), offset: at + 12, size });
    at += 12 + size;
  }
  return chunks;
}

/** Apple's Core Audio Format, where it holds PCM. */
export function readCafHeader(file: ByteSource, found: MetadataCollector): BlockLayout {
  const chunks = listCafChunks(file);
  const format = contentsOf(
    file,
    chunks.find(({ id }) => id === 'desc'),
    32,
  );
  if (format.byteLength < 32) throw damaged('CAF', 'its format is not stated');
  const sampleRate = Math.round(format.getFloat64(0));
  const type = tagAt(new Uint8Array(format.buffer), 8);
  const [flags, bytesPerFrame, channelCount, bits] = [12, 16, 24, 28].map((at) =>
    format.getUint32(at),
  );
  checkPlausible('CAF', sampleRate, channelCount);
  readCafMetadata(file, chunks, found);

  // Bits that do not fill their bytes lie at the top, so the bytes decide.
  const encodings = flags & IS_FLOAT ? FLOAT_ENCODINGS : INTEGER_ENCODINGS;
  const bytes = bytesPerFrame / channelCount || Math.ceil(bits / 8);
  const encoding =
    type === 'lpcm' ? encodings.find((each) => each.bytes === bytes) : LAWS.get(type);
  if (!encoding) throw foreignEncoding('CAF', type.replace(/\W/g, '').toUpperCase());
  const data = chunks.find(({ id }) => id === 'data');
  if (!data) throw damaged('CAF', 'its samples cannot be found');
  const codec = interleaved(encoding, channelCount, (flags & IS_LITTLE_ENDIAN) !== 0);
  const size = data.size - EDIT_COUNT_BYTES;
  const statedLength = size > 0 && size < Infinity ? codec.framesIn(size) : null;
  return {
    sampleRate,
    channelCount,
    codec,
    dataOffset: data.offset + EDIT_COUNT_BYTES,
    statedLength,
  };
}
