import { viewOf } from '../byte-source.ts';
import type { SampleDepth, Samples } from './depth.ts';

/** How one sample is stored. */
export interface SampleEncoding {
  bytes: number;
  /** The smallest depth that holds every value. */
  depth: SampleDepth;
  /** The sample at a byte offset, with full scale at ±1. */
  read(view: DataView, offset: number, littleEndian: boolean): number;
}

/** An encoding in blocks of one size that decode independently. For PCM, a block is one frame. */
export interface BlockCodec {
  bytesPerBlock: number;
  depth: SampleDepth;
  /** How many frames so many bytes hold, counting those of an unfinished block. */
  framesIn(byteCount: number): number;
  /** Fills `channels` from bytes that start with a block. */
  decode(bytes: Uint8Array, channels: Samples[]): void;
}

export const UNSIGNED_BYTE: SampleEncoding = {
  bytes: 1,
  depth: '8',
  read: (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
};

/** Integers are divided by 2^(bits−1), so every depth gives a 16-bit recording the same values. */
export const INTEGER_ENCODINGS: readonly SampleEncoding[] = [
  { bytes: 1, depth: '8', read: (view, at) => view.getInt8(at) / 2 ** 7 },
  { bytes: 2, depth: '16', read: (view, at, little) => view.getInt16(at, little) / 2 ** 15 },
  {
    bytes: 3,
    depth: '24',
    read(view, at, little) {
      const high = view.getInt8(little ? at + 2 : at);
      return ((high << 16) | view.getUint16(little ? at : at + 1, little)) / 2 ** 23;
    },
  },
  { bytes: 4, depth: '32', read: (view, at, little) => view.getInt32(at, little) / 2 ** 31 },
];

/** Doubles round the lowest 11 bits away. */
export const INTEGER_64: SampleEncoding = {
  bytes: 8,
  depth: '64f',
  read: (view, at, little) => Number(view.getBigInt64(at, little)) / 2 ** 63,
};

export const FLOAT_ENCODINGS: readonly SampleEncoding[] = [
  { bytes: 4, depth: '32f', read: (view, at, little) => view.getFloat32(at, little) },
  { bytes: 8, depth: '64f', read: (view, at, little) => view.getFloat64(at, little) },
];

/** ITU-T G.711: a sign, three bits of exponent and four of mantissa, all inverted. */
export const MU_LAW: SampleEncoding = {
  bytes: 1,
  depth: '16',
  read(view, at) {
    const code = ~view.getUint8(at);
    const size = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
    return (code & 128 ? 0 - size : size) / 2 ** 15;
  },
};

/** As µ-law, but with every other bit inverted and a linear lowest segment. */
export const A_LAW: SampleEncoding = {
  bytes: 1,
  depth: '16',
  read(view, at) {
    const code = view.getUint8(at) ^ 0x55;
    const exponent = (code >> 4) & 7;
    const mantissa = ((code & 15) << 4) + 8;
    const size = exponent === 0 ? mantissa : (mantissa + 256) << (exponent - 1);
    return (code & 128 ? size : -size) / 2 ** 15;
  },
};

/** Depths such as 12 and 20 bits fill the top of whole bytes, so they scale as those do. */
export function encodingOfDepth(
  encodings: readonly SampleEncoding[],
  bits: number,
): SampleEncoding | undefined {
  return encodings.find(({ bytes }) => bytes === Math.ceil(bits / 8));
}

export function interleaved(
  encoding: SampleEncoding,
  channelCount: number,
  littleEndian: boolean,
): BlockCodec {
  const stride = encoding.bytes * channelCount;
  return {
    bytesPerBlock: stride,
    depth: encoding.depth,
    framesIn: (byteCount) => Math.floor(byteCount / stride),
    decode(bytes, channels) {
      const view = viewOf(bytes);
      for (const [channel, samples] of channels.entries()) {
        for (let i = 0; i < samples.length; i++) {
          samples[i] = encoding.read(view, i * stride + channel * encoding.bytes, littleEndian);
        }
      }
    },
  };
}
