import { InputError } from '../../dsp/input-error.ts';

/** Random access to a file, which may take its time. */
export interface AsyncBytes {
  size: number;
  /** Up to `count` bytes from `offset` on; fewer where the file ends. Valid until the next read. */
  read(offset: number, count: number): Uint8Array | Promise<Uint8Array>;
}

/** Bytes that are read in order. */
export interface Entry {
  size: number;
  pieces(): AsyncIterable<Uint8Array>;
}

/** Checking or copying this much takes a few milliseconds. */
export const PIECE_BYTES = 2 ** 21;

export function damaged(cause: string): InputError {
  return new InputError(`It is damaged: ${cause}. Use another copy, if you have one.`);
}

export async function* piecesOf(
  file: AsyncBytes,
  start: number,
  size: number,
  pieceBytes = PIECE_BYTES,
): AsyncGenerator<Uint8Array> {
  for (let done = 0; done < size; done += pieceBytes) {
    const count = Math.min(pieceBytes, size - done);
    const piece = await file.read(start + done, count);
    if (piece.length < count) throw damaged('it is cut short');
    yield piece;
  }
}

/** Copies an entry into arrays that lie end to end in it, and together have its size. */
export async function readInto(entry: Entry, targets: Uint8Array[]): Promise<void> {
  let [index, filled] = [0, 0];
  for await (let piece of entry.pieces()) {
    while (piece.length > 0) {
      const part = piece.subarray(0, targets[index].length - filled);
      targets[index].set(part, filled);
      filled += part.length;
      piece = piece.subarray(part.length);
      if (filled === targets[index].length) [index, filled] = [index + 1, 0];
    }
  }
}
