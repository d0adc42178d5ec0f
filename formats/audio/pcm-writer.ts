import {
  preciseReaderOf,
  type PreciseReader,
  type PreciseSound,
  type SampleDepth,
} from './depth.ts';
import { quantise } from './quantise.ts';

type Write = (view: DataView, offset: number, sample: number, littleEndian: boolean) => void;

const WRITERS: Record<SampleDepth, Write> = {
  '8': (view, at, sample) => view.setInt8(at, quantise(sample, 2 ** 7)),
  '16': (view, at, sample, little) => view.setInt16(at, quantise(sample, 2 ** 15), little),
  '24': (view, at, sample, little) => {
    const value = quantise(sample, 2 ** 23);
    view.setUint16(little ? at : at + 1, value & 0xffff, little);
    view.setInt8(little ? at + 2 : at, value >> 16);
  },
  '32': (view, at, sample, little) => view.setInt32(at, quantise(sample, 2 ** 31), little),
  '32f': (view, at, sample, little) => view.setFloat32(at, sample, little),
  '64f': (view, at, sample, little) => view.setFloat64(at, sample, little),
};

const SAMPLES_PER_PIECE = 2 ** 16;

/** What a writer takes: a sound in memory, or one that it reads as it goes. */
export type Writable = PreciseSound | PreciseReader;

export function readerFor(sound: Writable): PreciseReader {
  return 'read' in sound ? sound : preciseReaderOf(sound);
}

export function bytesPerSample(depth: SampleDepth): number {
  return parseInt(depth) / 8;
}

/** The channels from start to end, `length` samples at a time. The arrays are only lent. */
export function* piecesOf(
  sound: PreciseReader,
  length = Math.floor(SAMPLES_PER_PIECE / sound.channelCount),
): Generator<Float64Array[]> {
  const buffers = Array.from({ length: sound.channelCount }, () => new Float64Array(length));
  for (let start = 0; start < sound.length; start += length) {
    const parts = buffers.map((samples) => samples.subarray(0, sound.length - start));
    parts.forEach((samples, channel) => sound.read(channel, start, samples));
    yield parts;
  }
}

/** The bare samples, interleaved and signed. Integers clip at full scale and never wrap. */
export function* pcmChunks(
  sound: PreciseReader,
  depth: SampleDepth,
  littleEndian = true,
): Generator<Uint8Array<ArrayBuffer>> {
  const [write, bytes] = [WRITERS[depth], bytesPerSample(depth)];
  const stride = bytes * sound.channelCount;
  // The engine compiles a loop much better outside a generator.
  function interleave(view: DataView, samples: Float64Array, first: number): void {
    for (let i = 0; i < samples.length; i++) {
      write(view, first + i * stride, samples[i], littleEndian);
    }
  }
  for (const channels of piecesOf(sound)) {
    const view = new DataView(new ArrayBuffer(channels[0].length * stride));
    channels.forEach((samples, channel) => interleave(view, samples, channel * bytes));
    yield new Uint8Array(view.buffer);
  }
}
