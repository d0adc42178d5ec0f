import { viewOf } from './byte-source.ts';

/** How one sample is stored. */
export interface SampleEncoding {
  bytes: number;
  /** The little-endian sample at a byte offset, with full scale at ±1. */
  read(view: DataView, offset: number): number;
}

/** Integers are divided by 2^(bits−1), so every depth gives a 16-bit recording the same values. */
export const INTEGER_ENCODINGS: readonly SampleEncoding[] = [
  { bytes: 1, read: (view, at) => (view.getUint8(at) - 128) / 2 ** 7 },
  { bytes: 2, read: (view, at) => view.getInt16(at, true) / 2 ** 15 },
  {
    bytes: 3,
    read: (view, at) => ((view.getInt8(at + 2) << 16) | view.getUint16(at, true)) / 2 ** 23,
  },
  { bytes: 4, read: (view, at) => view.getInt32(at, true) / 2 ** 31 },
];

export const FLOAT_ENCODINGS: readonly SampleEncoding[] = [
  { bytes: 4, read: (view, at) => view.getFloat32(at, true) },
  { bytes: 8, read: (view, at) => view.getFloat64(at, true) },
];

/**
 * Spreads interleaved samples over `channels`, filling each. Samples that are not finite become 0,
 * since a single one would spoil every frame that holds it. Returns how many there were.
 */
export function decodeSamples(
  bytes: Uint8Array,
  encoding: SampleEncoding,
  channels: Float32Array[],
): number {
  const view = viewOf(bytes);
  const stride = encoding.bytes * channels.length;
  let notFinite = 0;
  for (const [channel, samples] of channels.entries()) {
    for (let i = 0; i < samples.length; i++) {
      samples[i] = encoding.read(view, i * stride + channel * encoding.bytes);
      if (Number.isFinite(samples[i])) continue;
      samples[i] = 0;
      notFinite++;
    }
  }
  return notFinite;
}
