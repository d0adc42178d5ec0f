import type { Sound, SoundShape } from '../../dsp/sound.ts';
import { damaged, PIECE_BYTES, readInto, type Entry } from './entry.ts';

export type Allocate = (length: number) => Float32Array;

function bytesOf({ buffer, byteOffset, byteLength }: Float32Array): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** The samples as they lie in memory: little-endian 32-bit floats, one channel after another. */
export function* soundPieces({ channels }: Sound): Generator<Uint8Array> {
  for (const bytes of channels.map(bytesOf)) {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      yield bytes.subarray(at, at + PIECE_BYTES);
  }
}

/** Reads what `soundPieces` wrote. Nothing is allocated unless the entry has the size to fill it. */
export async function readSoundEntry(
  entry: Entry | undefined,
  shape: SoundShape,
  allocate: Allocate = (length) => new Float32Array(length),
): Promise<Sound> {
  const { sampleRate, channelCount, length } = shape;
  if (!entry) throw damaged('its audio is missing');
  if (entry.size !== channelCount * length * Float32Array.BYTES_PER_ELEMENT) {
    throw damaged('its audio does not have the stated length');
  }
  const channels = Array.from({ length: channelCount }, () => allocate(length));
  await readInto({ ...entry, pieces: () => finiteOnly(entry.pieces()) }, channels.map(bytesOf));
  return { sampleRate, channels };
}

/** Looks at the exponent's bytes, as a piece may end in the middle of a sample. */
async function* finiteOnly(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let [position, lastByte, isFinite] = [0, 0, true];
  for await (const piece of pieces) {
    isFinite &&= !hasFullExponent(piece, 3 - (position % 4), lastByte);
    position += piece.length;
    lastByte = piece.at(-1) ?? lastByte;
    yield piece;
  }
  if (!isFinite) throw damaged('its audio holds samples that are not numbers');
}

function hasFullExponent(piece: Uint8Array, firstTopByte: number, byteBefore: number): boolean {
  for (let at = firstTopByte; at < piece.length; at += 4) {
    if ((piece[at] & 0x7f) === 0x7f && (at > 0 ? piece[at - 1] : byteBefore) >= 0x80) return true;
  }
  return false;
}
