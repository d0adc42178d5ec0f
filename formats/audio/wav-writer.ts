import { InputError } from '../../dsp/input-error.ts';
import type { SoundShape } from '../../dsp/sound.ts';
import { shapeOfPrecise, type PreciseSound, type SampleDepth, type Samples } from './depth.ts';
import { quantise } from './quantise.ts';
import { FORMAT_TAGS } from './wav-header.ts';

/** The depths that a user can ask for. The others are only written to match an input. */
export const BIT_DEPTHS = ['16', '24', '32f'] as const;
export type BitDepth = (typeof BIT_DEPTHS)[number];

interface Encoder {
  tag: number;
  bytes: number;
  write(view: DataView, offset: number, sample: number): void;
}

const ENCODERS: Record<SampleDepth, Encoder> = {
  '8': {
    tag: FORMAT_TAGS.integer,
    bytes: 1,
    write: (view, at, sample) => view.setUint8(at, quantise(sample, 2 ** 7) + 128),
  },
  '16': {
    tag: FORMAT_TAGS.integer,
    bytes: 2,
    write: (view, at, sample) => view.setInt16(at, quantise(sample, 2 ** 15), true),
  },
  '24': {
    tag: FORMAT_TAGS.integer,
    bytes: 3,
    write(view, at, sample) {
      const value = quantise(sample, 2 ** 23);
      view.setUint16(at, value & 0xffff, true);
      view.setInt8(at + 2, value >> 16);
    },
  },
  '32': {
    tag: FORMAT_TAGS.integer,
    bytes: 4,
    write: (view, at, sample) => view.setInt32(at, quantise(sample, 2 ** 31), true),
  },
  '32f': {
    tag: FORMAT_TAGS.float,
    bytes: 4,
    write: (view, at, sample) => view.setFloat32(at, sample, true),
  },
  '64f': {
    tag: FORMAT_TAGS.float,
    bytes: 8,
    write: (view, at, sample) => view.setFloat64(at, sample, true),
  },
};

const BYTES_PER_PIECE = 2 ** 18;
/** Sizes are 32-bit numbers, and the outermost one counts the header too. */
const MOST_DATA_BYTES = 2 ** 32 - 64;

/**
 * A WAV file in small pieces, so that a long sound is never held twice.
 * Integer depths clip at full scale and never wrap; floats keep every value.
 */
export function* wavChunks(
  sound: PreciseSound,
  bits: SampleDepth,
  gain = 1,
): Iterable<Uint8Array<ArrayBuffer>> {
  const encoder = ENCODERS[bits];
  const shape = shapeOfPrecise(sound);
  const bytesPerFrame = encoder.bytes * shape.channelCount;
  const dataSize = shape.length * bytesPerFrame;
  if (dataSize > MOST_DATA_BYTES) {
    throw new InputError('The sound is too long for a WAV file, which holds 4 GB. Use fewer bits.');
  }
  yield header(shape, encoder, dataSize);
  yield* pcmChunks(sound, bits, gain);
  if (dataSize % 2 === 1) yield new Uint8Array(1); // Chunks end on even offsets.
}

/** The bare samples, interleaved and little-endian. */
export function* pcmChunks(
  sound: PreciseSound,
  bits: SampleDepth,
  gain: number,
): Iterable<Uint8Array<ArrayBuffer>> {
  const encoder = ENCODERS[bits];
  const { channelCount, length } = shapeOfPrecise(sound);
  const framesPerPiece = Math.floor(BYTES_PER_PIECE / (encoder.bytes * channelCount));
  for (let start = 0; start < length; start += framesPerPiece) {
    const parts = sound.channels.map((samples) => samples.subarray(start, start + framesPerPiece));
    yield interleave(parts, encoder, gain);
  }
}

function interleave(channels: Samples[], encoder: Encoder, gain: number): Uint8Array<ArrayBuffer> {
  const stride = encoder.bytes * channels.length;
  const view = new DataView(new ArrayBuffer(channels[0].length * stride));
  for (const [channel, samples] of channels.entries()) {
    for (let i = 0; i < samples.length; i++) {
      encoder.write(view, i * stride + channel * encoder.bytes, gain * samples[i]);
    }
  }
  return new Uint8Array(view.buffer);
}

function header(shape: SoundShape, encoder: Encoder, dataSize: number): Uint8Array<ArrayBuffer> {
  const bytesPerFrame = encoder.bytes * shape.channelCount;
  const format = [
    ...uint16(encoder.tag),
    ...uint16(shape.channelCount),
    ...uint32(shape.sampleRate),
    ...uint32(shape.sampleRate * bytesPerFrame),
    ...uint16(bytesPerFrame),
    ...uint16(8 * encoder.bytes),
  ];
  // Any format but integer PCM must state the size of its extension, and its length in samples.
  const description =
    encoder.tag === FORMAT_TAGS.integer
      ? chunk('fmt ', format)
      : [...chunk('fmt ', [...format, ...uint16(0)]), ...chunk('fact', uint32(shape.length))];
  const body = [...ascii('WAVE'), ...description, ...ascii('data'), ...uint32(dataSize)];
  return Uint8Array.from([
    ...ascii('RIFF'),
    ...uint32(body.length + dataSize + (dataSize % 2)),
    ...body,
  ]);
}

function chunk(id: string, contents: number[]): number[] {
  return [...ascii(id), ...uint32(contents.length), ...contents];
}

function ascii(text: string): number[] {
  return Array.from(text, (letter) => letter.charCodeAt(0));
}

function uint16(value: number): number[] {
  return [value & 0xff, (value >>> 8) & 0xff];
}

function uint32(value: number): number[] {
  return [...uint16(value), ...uint16(value >>> 16)];
}
