import { viewOf } from '../byte-source.ts';
import { damaged, type Entry } from '../zip/entry.ts';

const VALUES_PER_RUN = 2 ** 15;

function float16(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * (1 << exponent) : 2 * fraction) * 2 ** -25;
}

type Getter = (view: DataView, at: number, isLittleEndian: boolean) => number;

/** By NumPy's names, whose digit is the size in bytes. */
const GETTERS = {
  f2: (view, at, little) => float16(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
} satisfies Record<string, Getter>;

export type ValueType = keyof typeof GETTERS;

export function bytesOfType(type: ValueType): number {
  return Number(type[1]);
}

/** `count` numbers that lie one after another in an entry, from `offset` on. */
export interface BinaryValues {
  type: ValueType;
  isLittleEndian: boolean;
  offset: number;
  count: number;
}

/** Bytes `start` to `start + size` in pieces of `pieceBytes`, each of which lasts until the next. */
export async function* evenPieces(
  entry: Entry,
  start: number,
  size: number,
  pieceBytes: number,
): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(Math.min(pieceBytes, size));
  let [skipped, left, filled] = [0, size, 0];
  for await (const whole of entry.pieces()) {
    let piece = whole.subarray(Math.min(start - skipped, whole.length));
    skipped += whole.length - piece.length;
    while (piece.length > 0 && left > 0) {
      const part = piece.subarray(0, Math.min(buffer.length - filled, left));
      buffer.set(part, filled);
      [piece, filled, left] = [
        piece.subarray(part.length),
        filled + part.length,
        left - part.length,
      ];
      if (filled < buffer.length && left > 0) continue;
      yield buffer.subarray(0, filled);
      filled = 0;
    }
    // Reading an entry to its very end lets it verify its checksum.
    if (left === 0 && start + size < entry.size - 8) return;
  }
  if (left > 0) throw damaged('it is cut short');
}

/** Up to `count` bytes from `start` on. */
export async function bytesAt(entry: Entry, start: number, count: number): Promise<Uint8Array> {
  const size = Math.min(count, entry.size - start);
  if (size > 0) for await (const piece of evenPieces(entry, start, size, size)) return piece;
  return new Uint8Array();
}

/** The numbers in runs of one even length, apart from the last. */
export async function* runsOf(
  entry: Entry,
  { type, isLittleEndian, offset, count }: BinaryValues,
): AsyncGenerator<Float64Array> {
  const [get, size] = [GETTERS[type] as Getter, bytesOfType(type)];
  const run = new Float64Array(Math.min(VALUES_PER_RUN, count));
  for await (const piece of evenPieces(entry, offset, count * size, VALUES_PER_RUN * size)) {
    const view = viewOf(piece);
    const length = piece.length / size;
    for (let index = 0; index < length; index++)
      run[index] = get(view, index * size, isLittleEndian);
    yield run.subarray(0, length);
  }
}
