import { buffered, tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import { bytesLeftOut } from './faults.ts';

export interface Chunk {
  id: string;
  /** Where the contents start, in bytes. */
  offset: number;
  /** It may be more than the file holds. Infinite if the chunk runs to the file's end. */
  size: number;
}

export interface ChunkList {
  all: Chunk[];
  /** The first with this id. */
  find(id: string): Chunk | undefined;
  isLittleEndian: boolean;
  /** Where the chunks end. Tags, padding or something unknown may follow. */
  end: number;
}

/** Ends the search in a damaged file, where any 8 zero bytes look like an empty chunk. */
const MOST_CHUNKS = 2 ** 16;
const SAMPLE_CHUNKS = ['data', 'SSND'];
const ID = /^[!-~][ -~]{3}$/;
/** Fewer stray bytes than this after the chunks are no sound worth a warning. */
const MOST_STRAY_BYTES = 256;

/**
 * A program that writes to a pipe cannot go back to fill in a size, and leaves about 2 or 4 GB,
 * which it may round down to whole frames.
 */
function isPlaceholder(size: number): boolean {
  return (size >= 0x7eff0000 && size <= 0x80000100) || size >= 0xffff0000;
}

/** Lists the chunks of a WAV, RF64, Wave64 or AIFF file. */
export function listChunks(unbuffered: ByteSource): ChunkList {
  const file = buffered(unbuffered);
  const container = tagAt(file.read(0, 4), 0);
  const isLittleEndian = container !== 'RIFX' && container !== 'FORM';
  // Wave64 has ids of 16 bytes that start with the usual four, and sizes that count the head.
  const isWave64 = container === 'riff';
  const headBytes = isWave64 ? 24 : 8;

  function chunkAt(at: number): Chunk | null {
    const head = file.read(at, headBytes);
    if (head.length < headBytes) return null;
    const size = isWave64
      ? Math.max(Number(viewOf(head).getBigUint64(16, true)) - headBytes, 0)
      : viewOf(head).getUint32(4, isLittleEndian);
    return { id: tagAt(head, 0), offset: at + headBytes, size };
  }

  /** From 0 to 4, how much the bytes here look like the head of a chunk. */
  function likelihood(at: number): number {
    const chunk = chunkAt(at);
    if (!chunk || !ID.test(chunk.id)) return 0;
    if (['fmt ', 'COMM', ...SAMPLE_CHUNKS].includes(chunk.id)) return 4;
    const end = chunk.offset + chunk.size;
    if (end > file.size) return 1;
    const isFollowed = [end, end + 1].some((next) => ID.test(tagAt(file.read(next, 4), 0)));
    return isFollowed || file.size - end <= 1 ? 3 : 2;
  }

  /** A chunk of odd size is followed by a byte that may hold anything, or have been forgotten. */
  function after({ offset, size }: Chunk): number {
    const end = offset + size;
    if (isWave64) return Math.ceil(end / 8) * 8;
    return size % 2 === 1 && likelihood(end + 1) >= likelihood(end) ? end + 1 : end;
  }

  function sizeOfSamples(chunk: Chunk): number {
    const held = file.size - chunk.offset;
    const rf64Sizes = contentsOf(file, find('ds64'), 24);
    let { size } = chunk;
    if (size === 0xffffffff && rf64Sizes.byteLength === 24) {
      size = Number(rf64Sizes.getBigUint64(8, true));
      // ffmpeg counts a chunk that follows the samples into their size, but not into their number.
      const format = contentsOf(file, find('fmt '), 14);
      const frameBytes = format.byteLength === 14 ? format.getUint16(12, true) : 0;
      const byCount = Number(rf64Sizes.getBigUint64(16, true)) * frameBytes;
      if (byCount > 0 && byCount < size && likelihood(chunk.offset + byCount) > 2) size = byCount;
    } else if (isPlaceholder(size) && (size > held || held - size > 2 ** 24)) return Infinity;
    // Some programs write past 4 GB, and let the size wrap.
    else if (!isWave64 && size < held) size += Math.floor((held - size) / 2 ** 32) * 2 ** 32;
    const isUnfilled = size === 0 && likelihood(chunk.offset) < 2;
    return isUnfilled || !Number.isSafeInteger(size) ? Infinity : size;
  }

  const all: Chunk[] = [];
  const find = (id: string): Chunk | undefined => all.find((chunk) => chunk.id === id);
  let at = isWave64 ? 40 : 12;
  for (let isPastSamples = false; all.length < MOST_CHUNKS && at < file.size;) {
    const chunk = chunkAt(at);
    if (!chunk || (isPastSamples && (likelihood(at) < 2 || chunk.id === container))) break;
    if (!isPastSamples && SAMPLE_CHUNKS.includes(chunk.id)) {
      chunk.size = sizeOfSamples(chunk);
      isPastSamples = true;
    }
    all.push(chunk);
    at = Math.min(after(chunk), file.size);
  }
  return { all, find, isLittleEndian, end: at };
}

/** Warns of what may be more sound: a second chunk of samples, or bytes that are in no chunk. */
export function leftoverWarnings(file: ByteSource, { all, end }: ChunkList): string[] {
  const [, ...further] = all.filter(({ id }) => SAMPLE_CHUNKS.includes(id));
  const inChunks = further.reduce(
    (sum, { offset, size }) => sum + Math.min(size, file.size - offset),
    0,
  );
  return inChunks > 0 ? [bytesLeftOut(inChunks)] : strayWarnings(file, end);
}

/** Warns of bytes from `start` on, unless they are few, padding or a tag. */
export function strayWarnings(file: ByteSource, start: number): string[] {
  const count = file.size - start;
  if (count < MOST_STRAY_BYTES || /^(ID3|APETAGEX)/.test(tagAt(file.read(start, 8), 0, 8)))
    return [];
  const isBlank = (at: number): boolean => file.read(at, 2 ** 16).every((byte) => byte === 0);
  return isBlank(start) && isBlank(start + Math.floor(count / 2)) ? [] : [bytesLeftOut(count)];
}

/** A copy of the first `count` bytes of a chunk, or of as many as there are. */
export function contentsOf(file: ByteSource, chunk: Chunk | undefined, count: number): DataView {
  return viewOf(new Uint8Array(chunk ? file.read(chunk.offset, Math.min(chunk.size, count)) : []));
}
