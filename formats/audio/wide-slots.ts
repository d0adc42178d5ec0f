import { viewOf, type ByteSource } from '../byte-source.ts';
import { INTEGER_ENCODINGS, type SampleEncoding } from './sample-encodings.ts';

// Programs disagree on where fewer bits go in a slot of four bytes, and no header tells. The format
// puts them at the top, ALSA's arecord at the bottom, and Cool Edit stores floats under that header.

const PLACES = 32;
const BYTES_PER_PLACE = 2 ** 15;
const [TOP, WHOLE] = [INTEGER_ENCODINGS[3], 32];

/** The slots at places spread over the samples, or all of them in a short file. */
function someSlots(data: ByteSource, littleEndian: boolean): Int32Array {
  const step = Math.max(Math.floor(data.size / PLACES / 4) * 4, BYTES_PER_PLACE);
  const slots = new Int32Array(((PLACES + 1) * BYTES_PER_PLACE) / 4);
  let count = 0;
  for (let start = 0; start < data.size; start += step) {
    const view = viewOf(data.read(start, BYTES_PER_PLACE));
    for (let at = 0; at + 4 <= view.byteLength; at += 4) {
      slots[count++] = view.getInt32(at, littleEndian);
    }
  }
  return slots.subarray(0, count);
}

/** The spare bits are zero, or copies of the sign. */
function fitsBottom(slots: Int32Array, bits: number): boolean {
  return slots.every((slot) => slot >>> bits === 0 || slot >> (bits - 1) === -1);
}

function fitsTop(slots: Int32Array, bits: number): boolean {
  return slots.every((slot) => slot << bits === 0);
}

/** Integers near zero, read as floats, would be minute, huge or no numbers at all. */
function areFloats(slots: Int32Array): boolean {
  return new Float32Array(slots.buffer, 0, slots.length).every(
    (value) => value === 0 || (Math.abs(value) > 2 ** -40 && Math.abs(value) < 2 ** 28),
  );
}

function atBottom(bits: number): SampleEncoding {
  return {
    bytes: 4,
    depth: bits > 16 ? '24' : '16',
    read: (view, at, little) => (view.getInt32(at, little) << (WHOLE - bits)) / 2 ** 31,
  };
}

const SCALED_FLOAT: SampleEncoding = {
  bytes: 4,
  depth: '32f',
  read: (view, at, little) => view.getFloat32(at, little) / 2 ** 23,
};

/**
 * How integers of `bits` bits lie in slots of four bytes, judged by the samples. `isStatedAtTop`
 * decides where both would fit. Null if the slots are full, and so belie a header of under 24 bits.
 */
export function encodingInSlots(
  data: ByteSource,
  bits: number,
  { littleEndian, isStatedAtTop }: { littleEndian: boolean; isStatedAtTop: boolean },
): { encoding: SampleEncoding; warning?: string } | null {
  const slots = someSlots(data, littleEndian);
  if (bits === WHOLE) {
    if (!fitsBottom(slots, 24) || fitsBottom(slots, 1)) return { encoding: TOP };
    const warning =
      'The header says 32 bits, but the top byte of the samples is unused, so they may be 24-bit ' +
      'ones that sound 48 dB too quiet. Normalise the sound (--normalize=-1) to raise the level.';
    return { encoding: TOP, warning };
  }
  const isAtTop = fitsTop(slots, bits);
  if (fitsBottom(slots, bits) && !(isAtTop && isStatedAtTop)) return { encoding: atBottom(bits) };
  if (bits === 24 && !isStatedAtTop && areFloats(slots)) return { encoding: SCALED_FLOAT };
  if (isAtTop) return { encoding: { ...TOP, depth: bits > 24 ? '32' : atBottom(bits).depth } };
  if (isStatedAtTop) return { encoding: TOP };
  if (bits < 24) return null;
  const warning = `The header says ${bits} bits, but the samples fill 32, and were read as that.`;
  return { encoding: TOP, warning };
}
