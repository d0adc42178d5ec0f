import { InputError } from '../../dsp/input-error.ts';
import { imaAdpcm, microsoftAdpcm } from './adpcm.ts';
import type { BlockLayout } from './block-reader.ts';
import { tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import { contentsOf, findChunks, type Chunk } from './chunks.ts';
import { checkPlausible, damaged, foreignEncoding } from './faults.ts';
import {
  A_LAW,
  encodingOfDepth,
  FLOAT_ENCODINGS,
  INTEGER_ENCODINGS,
  interleaved,
  MU_LAW,
  UNSIGNED_BYTE,
  type BlockCodec,
  type SampleEncoding,
} from './sample-encodings.ts';

/** The values of the format tag that opens the `fmt ` chunk. */
export const FORMAT_TAGS = {
  integer: 1,
  microsoftAdpcm: 2,
  float: 3,
  aLaw: 6,
  muLaw: 7,
  imaAdpcm: 0x11,
  extensible: 0xfffe,
} as const;

export const WAV_SIGNATURE = /^((RIFF|RIFX|RF64|BW64).{4}WAVE|riff.{20}wave)/s;

const ENCODINGS: Record<number, readonly SampleEncoding[] | undefined> = {
  [FORMAT_TAGS.integer]: [UNSIGNED_BYTE, ...INTEGER_ENCODINGS.slice(1)],
  [FORMAT_TAGS.float]: FLOAT_ENCODINGS,
  [FORMAT_TAGS.aLaw]: [A_LAW],
  [FORMAT_TAGS.muLaw]: [MU_LAW],
};
const ADPCM_CODECS: Record<number, typeof imaAdpcm | undefined> = {
  [FORMAT_TAGS.microsoftAdpcm]: microsoftAdpcm,
  [FORMAT_TAGS.imaAdpcm]: imaAdpcm,
};

/** A program that writes to a pipe cannot go back to fill in the size, and leaves one of these. */
const UNKNOWN_SIZES = [0xffffffff, 0x7fffffff, 0x7ffff000, 0x80000000];

/** Reads the header of a RIFF, RIFX, RF64 or Wave64 file, and no samples. */
export function readWavHeader(file: ByteSource): BlockLayout {
  if (file.size === 0) throw new InputError('The file is empty. Choose another one.');
  const start = tagAt(file.read(0, 28), 0, 28);
  if (!WAV_SIGNATURE.test(start)) {
    throw new InputError('The file is not audio in the WAV format. Choose a WAV file.');
  }
  const littleEndian = !start.startsWith('RIFX');
  const chunks = findChunks(file, ['fmt ', 'data']);
  const format = contentsOf(file, chunks.get('fmt '), 26);
  if (format.byteLength < 16) throw damaged('WAV', 'its format is not stated');
  const channelCount = format.getUint16(2, littleEndian);
  const sampleRate = format.getUint32(4, littleEndian);
  checkPlausible('WAV', sampleRate, channelCount);
  const codec = codecOf(format, channelCount, littleEndian);
  const data = chunks.get('data');
  if (!data) throw damaged('WAV', 'its samples cannot be found');

  const dataSize = statedDataSize(file, data, chunks.get('ds64'));
  let statedLength = dataSize === null ? null : codec.framesIn(dataSize);
  // The `fact` chunk tells how much of the last block is padding. It is often wrong otherwise.
  const fact = contentsOf(file, chunks.get('fact'), 4);
  if (statedLength !== null && fact.byteLength === 4) {
    const padding = statedLength - fact.getUint32(0, littleEndian);
    if (padding > 0 && padding < codec.framesIn(codec.bytesPerBlock)) statedLength -= padding;
  }
  return { sampleRate, channelCount, codec, dataOffset: data.offset, statedLength };
}

function codecOf(format: DataView, channelCount: number, littleEndian: boolean): BlockCodec {
  let tag = format.getUint16(0, littleEndian);
  if (tag === FORMAT_TAGS.extensible && format.byteLength >= 26) {
    tag = format.getUint16(24, littleEndian);
  }
  const bytesPerBlock = format.getUint16(12, littleEndian);
  const bits = format.getUint16(14, littleEndian);

  const adpcm = ADPCM_CODECS[tag];
  if (adpcm && bits === 4) {
    if (bytesPerBlock < 8 * channelCount) throw damaged('WAV', 'its blocks are too small');
    return adpcm(bytesPerBlock, channelCount);
  }
  const encoding = encodingOfDepth(ENCODINGS[tag] ?? [], bits);
  if (!encoding) throw foreignEncoding('WAV', `format ${tag}, ${bits} bits`);
  return interleaved(encoding, channelCount, littleEndian);
}

function statedDataSize(file: ByteSource, data: Chunk, rf64Chunk?: Chunk): number | null {
  const rf64Sizes = contentsOf(file, rf64Chunk, 16);
  if (data.size === 0xffffffff && rf64Sizes.byteLength === 16) {
    return Number(rf64Sizes.getBigUint64(8, true)) || null;
  }
  const isWholeFileStated = viewOf(file.read(4, 4)).getUint32(0, true) + 8 === file.size;
  if (data.size === 0 && !isWholeFileStated) return null;
  return UNKNOWN_SIZES.includes(data.size) || !Number.isSafeInteger(data.size) ? null : data.size;
}
