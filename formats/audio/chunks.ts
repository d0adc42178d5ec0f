import { tagAt, viewOf, type ByteSource } from '../byte-source.ts';

export interface Chunk {
  /** Where the contents start, in bytes. */
  offset: number;
  /** As the file states it, which may be more than the file holds. */
  size: number;
}

/** Ends the search in a damaged file, where any 8 zero bytes look like an empty chunk. */
const MOST_CHUNKS = 2 ** 16;

/** Walks the chunks of a WAV, Wave64 or AIFF file until it has met all those wanted. */
export function findChunks(file: ByteSource, wanted: string[]): Map<string, Chunk> {
  const container = tagAt(file.read(0, 4), 0);
  const littleEndian = container !== 'RIFX' && container !== 'FORM';
  // Wave64 has ids of 16 bytes that start with the usual four, and sizes that count the head.
  const isWave64 = container === 'riff';
  const headBytes = isWave64 ? 24 : 8;
  const chunks = new Map<string, Chunk>();
  let at = isWave64 ? 40 : 12;
  for (let count = 0; count < MOST_CHUNKS && at + headBytes <= file.size; count++) {
    const head = file.read(at, headBytes);
    if (head.length < headBytes) break;
    const size = isWave64
      ? Math.max(Number(viewOf(head).getBigUint64(16, true)) - headBytes, 0)
      : viewOf(head).getUint32(4, littleEndian);
    chunks.set(tagAt(head, 0), { offset: at + headBytes, size });
    if (wanted.every((id) => chunks.has(id))) break;
    at += headBytes + size;
    if (isWave64) at = Math.ceil(at / 8) * 8;
    // A chunk of odd size is followed by a zero byte, which some programs forget.
    else if (size % 2 === 1 && file.read(at, 1)[0] === 0) at++;
  }
  return chunks;
}

/** A copy of the first `count` bytes of a chunk, or of as many as there are. */
export function contentsOf(file: ByteSource, chunk: Chunk | undefined, count: number): DataView {
  return viewOf(Uint8Array.from(chunk ? file.read(chunk.offset, Math.min(chunk.size, count)) : []));
}
