import { InputError } from '../input-error.ts';
import type { SoundShape } from '../sound.ts';
import { viewOf, type ByteSource } from './byte-source.ts';
import { FLOAT_ENCODINGS, INTEGER_ENCODINGS, type SampleEncoding } from './sample-encodings.ts';

/** The values of the format tag that opens the `fmt ` chunk. */
export const FORMAT_TAGS = { integer: 1, float: 3, extensible: 0xfffe } as const;

/** All that is needed to decode any stretch of a WAV file. */
export interface WavHeader extends SoundShape {
  encoding: SampleEncoding;
  /** Where the first sample lies, in bytes. */
  dataOffset: number;
  warnings: string[];
}

interface Chunk {
  /** Where the contents start, in bytes. */
  offset: number;
  /** As the file states it, which may be more than the file holds. */
  size: number;
}

/** Ends the search in a damaged file, where any 8 zero bytes look like an empty chunk. */
const MOST_CHUNKS = 2 ** 16;
const MOST_CHANNELS = 32;
const HIGHEST_RATE = 768_000;
/** A program that writes to a pipe cannot go back to fill in the size, and leaves one of these. */
const UNKNOWN_SIZES = [0xffffffff, 0x7fffffff, 0x7ffff000];

/** Reads no samples, and trusts no stated size beyond the bytes that are there. */
export function readWavHeader(file: ByteSource): WavHeader {
  if (file.size === 0) throw new InputError('The file is empty. Choose another one.');
  const riff = file.read(0, 12);
  if (!['RIFF', 'RF64', 'BW64'].includes(idAt(riff, 0)) || idAt(riff, 8) !== 'WAVE') {
    throw new InputError('The file is not audio in a format that opens here. Choose a WAV file.');
  }
  const chunks = findChunks(file);
  const { encoding, sampleRate, channelCount } = readFormat(
    contentsOf(file, chunks.get('fmt '), 26),
  );
  const data = chunks.get('data');
  if (!data) throw damaged('its samples cannot be found');

  const bytesPerFrame = encoding.bytes * channelCount;
  const available = file.size - data.offset;
  const stated = statedDataSize(file, data, chunks.get('ds64')) ?? available;
  const length = Math.floor(Math.min(stated, available) / bytesPerFrame);
  if (length === 0) throw new InputError('The file holds no samples. Choose another one.');

  const promised = Math.floor(stated / bytesPerFrame);
  const warnings =
    length < promised ? [`The file ends early: it holds ${length} of ${promised} samples.`] : [];
  return { sampleRate, channelCount, length, encoding, dataOffset: data.offset, warnings };
}

function idAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

function findChunks(file: ByteSource): Map<string, Chunk> {
  const chunks = new Map<string, Chunk>();
  let at = 12;
  for (let count = 0; count < MOST_CHUNKS && !(chunks.has('fmt ') && chunks.has('data')); count++) {
    const head = file.read(at, 8);
    if (head.length < 8) break;
    const size = viewOf(head).getUint32(4, true);
    chunks.set(idAt(head, 0), { offset: at + 8, size });
    at += 8 + size;
    // A chunk of odd size is followed by a zero byte, which some programs forget.
    if (size % 2 === 1 && file.read(at, 1)[0] === 0) at++;
  }
  return chunks;
}

/** The first `count` bytes of a chunk, or as many as there are. */
function contentsOf(file: ByteSource, chunk: Chunk | undefined, count: number): DataView {
  return viewOf(chunk ? file.read(chunk.offset, Math.min(chunk.size, count)) : new Uint8Array());
}

function readFormat(format: DataView): Omit<WavHeader, 'length' | 'dataOffset' | 'warnings'> {
  if (format.byteLength < 16) throw damaged('its format is not stated');
  const channelCount = format.getUint16(2, true);
  const sampleRate = format.getUint32(4, true);
  const bits = format.getUint16(14, true);
  if (channelCount === 0 || channelCount > MOST_CHANNELS) {
    throw damaged(`it claims ${channelCount} channels`);
  }
  if (sampleRate === 0 || sampleRate > HIGHEST_RATE) {
    throw damaged(`it claims a sample rate of ${sampleRate} Hz`);
  }

  let tag = format.getUint16(0, true);
  if (tag === FORMAT_TAGS.extensible && format.byteLength >= 26) {
    tag = format.getUint16(24, true);
  }
  // Depths such as 12 and 20 bits fill the top of whole bytes, so they scale as those do.
  const encoding = encodingsOf(tag).find(({ bytes }) => bytes === Math.ceil(bits / 8));
  if (!encoding) {
    throw new InputError(
      `The WAV file's encoding (format ${tag}, ${bits} bits) does not open here. ` +
        'Save it as integer or floating-point PCM.',
    );
  }
  return { encoding, sampleRate, channelCount };
}

function encodingsOf(tag: number): readonly SampleEncoding[] {
  if (tag === FORMAT_TAGS.integer) return INTEGER_ENCODINGS;
  return tag === FORMAT_TAGS.float ? FLOAT_ENCODINGS : [];
}

/** Null when the writer never filled the size in, so that the samples run to the file's end. */
function statedDataSize(file: ByteSource, data: Chunk, rf64Chunk?: Chunk): number | null {
  const rf64Sizes = contentsOf(file, rf64Chunk, 16);
  if (data.size === 0xffffffff && rf64Sizes.byteLength === 16) {
    return Number(rf64Sizes.getBigUint64(8, true)) || null;
  }
  const isWholeFileStated = viewOf(file.read(4, 4)).getUint32(0, true) + 8 === file.size;
  if (data.size === 0 && !isWholeFileStated) return null;
  return UNKNOWN_SIZES.includes(data.size) ? null : data.size;
}

function damaged(cause: string): InputError {
  return new InputError(`The WAV file is damaged: ${cause}. Save it again from its source.`);
}
