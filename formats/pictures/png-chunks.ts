import { ZipPassThrough } from 'fflate';
import { PNG_SIGNATURE } from '../arrays/signature.ts';
import { latin1, tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import { damaged } from '../zip/entry.ts';

/** No chunk that is read whole needs more: the pixels alone are longer. */
const PIECE_BYTES = 2 ** 16;

/** fflate offers its CRC only as a by-product of writing. */
export function crc32(pieces: Iterable<Uint8Array>): number {
  const tally = new ZipPassThrough('');
  tally.ondata = () => {};
  for (const piece of pieces) tally.push(piece);
  tally.push(new Uint8Array(), true);
  return tally.crc >>> 0;
}

export function chunkBytes(type: string, data: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(12 + data.length);
  viewOf(bytes).setUint32(0, data.length);
  bytes.set(latin1(type), 4);
  bytes.set(data, 8);
  viewOf(bytes).setUint32(8 + data.length, crc32([bytes.subarray(4, -4)]));
  return bytes;
}

export interface Chunk {
  type: string;
  size: number;
  /** Throws if the checksum is wrong. A piece lasts until the next. */
  pieces(): Iterable<Uint8Array>;
}

function* piecesAt(file: ByteSource, start: number, size: number): Generator<Uint8Array> {
  for (let done = 0; done < size; done += PIECE_BYTES) {
    yield file.read(start + done, Math.min(PIECE_BYTES, size - done));
  }
}

export function* chunksOf(file: ByteSource): Generator<Chunk> {
  for (let next = PNG_SIGNATURE.length; ;) {
    const at = next;
    const head = file.read(at, 8);
    const size = head.length === 8 ? viewOf(head).getUint32(0) : Infinity;
    next += 12 + size;
    if (next > file.size) throw damaged('it is cut short');
    const type = tagAt(head, 4);
    if (type === 'IEND') return;
    const pieces = (): Iterable<Uint8Array> => {
      const stated = viewOf(file.read(at + 8 + size, 4)).getUint32(0);
      if (crc32(piecesAt(file, at + 4, size + 4)) !== stated)
        throw damaged('it fails its checksum');
      return piecesAt(file, at + 8, size);
    };
    yield { type, size, pieces };
  }
}

/** A copy of a short chunk's content, or of the start of a long one. */
export function contentOf(chunk: Chunk): Uint8Array {
  const [first = []] = chunk.pieces();
  return Uint8Array.from(first);
}
