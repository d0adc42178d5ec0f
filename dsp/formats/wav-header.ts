import { InputError } from '../input-error.ts';
import type { SoundShape } from '../sound.ts';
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

const MOST_CHANNELS = 32;
const HIGHEST_RATE = 768_000;
/** A program that writes to a pipe cannot go back to fill in the size, and leaves one of these. */
const UNKNOWN_SIZES = [0xffffffff, 0x7fffffff, 0x7ffff000];

/** Reads no samples, and trusts no stated size beyond the bytes that are there. */
export function readWavHeader(bytes: Uint8Array): WavHeader {
  if (bytes.length === 0) throw new InputError('The file is empty. Choose another one.');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (!['RIFF', 'RF64', 'BW64'].includes(idAt(view, 0)) || idAt(view, 8) !== 'WAVE') {
    throw new InputError('The file is not audio in a format that opens here. Choose a WAV file.');
  }
  const chunks = findChunks(view);
  const { encoding, sampleRate, channelCount } = readFormat(view, chunks.get('fmt '));
  const data = chunks.get('data');
  if (!data) throw damaged('its samples cannot be found');

  const bytesPerFrame = encoding.bytes * channelCount;
  const available = bytes.length - data.offset;
  const stated = statedDataSize(view, data, chunks.get('ds64')) ?? available;
  const length = Math.floor(Math.min(stated, available) / bytesPerFrame);
  if (length === 0) throw new InputError('The file holds no samples. Choose another one.');

  const promised = Math.floor(stated / bytesPerFrame);
  const warnings =
    length < promised ? [`The file ends early: it holds ${length} of ${promised} samples.`] : [];
  return { sampleRate, channelCount, length, encoding, dataOffset: data.offset, warnings };
}

function idAt(view: DataView, offset: number): string {
  if (offset + 4 > view.byteLength) return '';
  return String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset + offset, 4));
}

function findChunks(view: DataView): Map<string, Chunk> {
  const chunks = new Map<string, Chunk>();
  let at = 12;
  while (at + 8 <= view.byteLength && !(chunks.has('fmt ') && chunks.has('data'))) {
    const size = view.getUint32(at + 4, true);
    chunks.set(idAt(view, at), { offset: at + 8, size });
    at += 8 + size;
    // A chunk of odd size is followed by a zero byte, which some programs forget.
    if (size % 2 === 1 && at < view.byteLength && view.getUint8(at) === 0) at++;
  }
  return chunks;
}

function holds(view: DataView, chunk: Chunk, size: number): boolean {
  return chunk.size >= size && chunk.offset + size <= view.byteLength;
}

function readFormat(
  view: DataView,
  chunk?: Chunk,
): Omit<WavHeader, 'length' | 'dataOffset' | 'warnings'> {
  if (!chunk || !holds(view, chunk, 16)) throw damaged('its format is not stated');
  const channelCount = view.getUint16(chunk.offset + 2, true);
  const sampleRate = view.getUint32(chunk.offset + 4, true);
  const bits = view.getUint16(chunk.offset + 14, true);
  if (channelCount === 0 || channelCount > MOST_CHANNELS) {
    throw damaged(`it claims ${channelCount} channels`);
  }
  if (sampleRate === 0 || sampleRate > HIGHEST_RATE) {
    throw damaged(`it claims a sample rate of ${sampleRate} Hz`);
  }

  let tag = view.getUint16(chunk.offset, true);
  if (tag === FORMAT_TAGS.extensible && holds(view, chunk, 26)) {
    tag = view.getUint16(chunk.offset + 24, true);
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
function statedDataSize(view: DataView, data: Chunk, rf64Sizes?: Chunk): number | null {
  if (data.size === 0xffffffff && rf64Sizes && holds(view, rf64Sizes, 16)) {
    return Number(view.getBigUint64(rf64Sizes.offset + 8, true)) || null;
  }
  const isWholeFileStated = view.getUint32(4, true) + 8 === view.byteLength;
  if (data.size === 0 && !isWholeFileStated) return null;
  return UNKNOWN_SIZES.includes(data.size) ? null : data.size;
}

function damaged(cause: string): InputError {
  return new InputError(`The WAV file is damaged: ${cause}. Save it again from its source.`);
}
