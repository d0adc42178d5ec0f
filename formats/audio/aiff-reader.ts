import type { BlockLayout } from './block-reader.ts';
import { tagAt, type ByteSource } from '../byte-source.ts';
import { contentsOf, leftoverWarnings, type ChunkList } from './chunks.ts';
import { bytesLeftOut, checkPlausible, damaged, foreignEncoding } from './faults.ts';
import {
  A_LAW,
  encodingOfDepth,
  FLOAT_ENCODINGS,
  INTEGER_ENCODINGS,
  interleaved,
  MU_LAW,
  UNSIGNED_BYTE,
} from './sample-encodings.ts';

/** The samples may be padded to whole blocks of a disk, which is at most this many frames. */
const MOST_PADDING = 512;
/** AIFC compression types whose depth is the one in the header. */
const INTEGER_TYPES = ['none', 'twos', 'sowt'];
const LITTLE_ENDIAN_TYPES = ['sowt', '42ni', '23ni'];
const FIXED_TYPES = new Map([
  ['raw ', UNSIGNED_BYTE],
  ['in24', INTEGER_ENCODINGS[2]],
  ['42ni', INTEGER_ENCODINGS[2]],
  ['in32', INTEGER_ENCODINGS[3]],
  ['23ni', INTEGER_ENCODINGS[3]],
  ['fl32', FLOAT_ENCODINGS[0]],
  ['fl64', FLOAT_ENCODINGS[1]],
  ['ulaw', MU_LAW],
  ['alaw', A_LAW],
]);

export function readAiffHeader(file: ByteSource, chunks: ChunkList): BlockLayout {
  const isAifc = tagAt(file.read(8, 4), 0) === 'AIFC';
  const common = contentsOf(file, chunks.find('COMM'), 22);
  if (common.byteLength < 18) throw damaged('AIFF', 'its format is not stated');
  const channelCount = common.getUint16(0);
  const bits = common.getUint16(6);
  // An 80-bit float: a biased exponent, then a mantissa whose first bit is the units.
  const sampleRate = Math.round(common.getUint32(10) * 2 ** (common.getUint16(8) - 16383 - 31));
  checkPlausible('AIFF', sampleRate, channelCount);

  const type = (isAifc && tagAt(new Uint8Array(common.buffer), 18).toLowerCase()) || 'none';
  const encoding = INTEGER_TYPES.includes(type)
    ? encodingOfDepth(INTEGER_ENCODINGS, bits)
    : FIXED_TYPES.get(type);
  if (!encoding) throw foreignEncoding('AIFF', `${type.replace(/\W/g, '')}, ${bits} bits`);
  const codec = interleaved(encoding, channelCount, LITTLE_ENDIAN_TYPES.includes(type));

  const data = chunks.find('SSND');
  if (!data || data.offset + 8 > file.size) throw damaged('AIFF', 'its samples cannot be found');
  const dataOffset = data.offset + 8 + contentsOf(file, { ...data, size: 4 }, 4).getUint32(0);
  // A program that writes to a pipe fills in neither the count nor the size.
  const inChunk = codec.framesIn(Math.max(data.offset + data.size - dataOffset, 0));
  const statedLength = data.size === Infinity ? null : common.getUint32(2) || inChunk;
  const unused =
    Math.min(inChunk, codec.framesIn(file.size - dataOffset)) - (statedLength ?? Infinity);
  const warnings = [
    ...(unused > MOST_PADDING ? [bytesLeftOut(unused * codec.bytesPerBlock)] : []),
    ...leftoverWarnings(file, chunks),
  ];
  return { sampleRate, channelCount, codec, dataOffset, statedLength, warnings };
}
