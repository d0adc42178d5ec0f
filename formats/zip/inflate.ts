import { Unzlib } from 'fflate';
import { damaged } from './entry.ts';

/** Deflate expands up to a thousandfold, so it is fed little at a time. */
const PACKED_PIECE_BYTES = 2 ** 14;

/** No deflated stream unpacks to more than this many times its size. */
export const MOST_EXPANSION = 1032;

function updateAdler32(sum: number, bytes: Uint8Array): number {
  let [low, high] = [sum & 0xffff, sum >>> 16];
  for (let start = 0; start < bytes.length; start += 2048) {
    const end = Math.min(start + 2048, bytes.length);
    for (let at = start; at < end; at++) high += low += bytes[at];
    [low, high] = [low % 65521, high % 65521];
  }
  return ((high << 16) | low) >>> 0;
}

/** Unpacks a zlib stream no further than it is read. Read to its end, it verifies its checksum. */
export async function* inflated(
  packed: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Unzlib((piece) => ready.push(piece));
  let [sum, lastFourBytes] = [1, 0];
  function* push(piece: Uint8Array, isLast: boolean): Generator<Uint8Array> {
    try {
      inflater.push(piece, isLast);
    } catch {
      throw damaged('it cannot be unpacked');
    }
    for (const byte of piece.subarray(-4)) lastFourBytes = ((lastFourBytes << 8) | byte) >>> 0;
    for (const unpacked of ready.splice(0)) {
      sum = updateAdler32(sum, unpacked);
      yield unpacked;
    }
  }

  let held: Uint8Array | null = null;
  for await (const piece of packed) {
    for (let at = 0; at < piece.length; at += PACKED_PIECE_BYTES) {
      if (held) yield* push(held, false);
      held = Uint8Array.from(piece.subarray(at, at + PACKED_PIECE_BYTES)); // It keeps what it is given.
    }
  }
  if (held) yield* push(held, true);
  if (sum !== lastFourBytes) throw damaged('it fails its checksum');
}
