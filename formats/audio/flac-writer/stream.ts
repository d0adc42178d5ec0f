import { md5 } from '@noble/hashes/legacy.js';
import { InputError } from '../../../dsp/input-error.ts';
import type { SoundShape } from '../../../dsp/sound.ts';
import { bigEndian, joinBytes } from '../../byte-source.ts';
import type { FlacBlock } from '../../metadata/flac.ts';
import { isFloat, type SampleDepth, type Samples } from '../depth.ts';
import { quantise } from '../quantise.ts';
import { pcmChunks, piecesOf, readerFor, type Writable } from '../pcm-writer.ts';
import { BitWriter } from './bit-writer.ts';
import { BLOCK_SIZE, encodeFrame } from './frame.ts';

const MOST_CHANNELS = 8;
const LAST_BLOCK = 0x80;
const BLOCKS_PER_READ = 8;
const STREAM_INFO_BYTES = 34;

/**
 * A FLAC file (RFC 9639) in pieces that each take a moment, holding the samples that a WAV file
 * of the same depth would. The first pieces are empty, while the header's signature is worked out.
 */
export function* flacChunks(
  sound: Writable,
  depth: SampleDepth,
  blocks: FlacBlock[] = [],
): Iterable<Uint8Array<ArrayBuffer>> {
  const reader = readerFor(sound);
  if (isFloat(depth)) {
    throw new InputError(`FLAC cannot hold ${parseInt(depth)}-bit float. Use 24 bits, or WAV.`);
  }
  if (reader.channelCount > MOST_CHANNELS) {
    throw new InputError(`FLAC holds at most ${MOST_CHANNELS} channels. Use WAV.`);
  }
  const bits = Number(depth);
  const signature = md5.create();
  for (const piece of pcmChunks(reader, depth)) {
    signature.update(piece);
    yield new Uint8Array(0);
  }
  yield header(reader, bits, signature.digest(), blocks.length === 0);
  for (const [index, { type, bytes }] of blocks.entries()) {
    const kind = Uint8Array.of(index === blocks.length - 1 ? LAST_BLOCK | type : type);
    yield joinBytes([kind, bigEndian(3, bytes.length), bytes]);
  }

  let index = 0;
  for (const channels of piecesOf(reader, BLOCK_SIZE * BLOCKS_PER_READ)) {
    for (let start = 0; start < channels[0].length; start += BLOCK_SIZE) {
      const integers = channels.map((samples) =>
        toIntegers(samples.subarray(start, start + BLOCK_SIZE), 2 ** (bits - 1)),
      );
      yield encodeFrame(integers, index++, reader.sampleRate, bits);
    }
  }
}

function toIntegers(samples: Samples, fullScale: number): Int32Array {
  const integers = new Int32Array(samples.length);
  for (let i = 0; i < samples.length; i++) integers[i] = quantise(samples[i], fullScale);
  return integers;
}

function header(
  shape: SoundShape,
  bits: number,
  signature: Uint8Array,
  isLast: boolean,
): Uint8Array<ArrayBuffer> {
  const out = new BitWriter(8 + STREAM_INFO_BYTES);
  for (const letter of 'fLaC') out.write(letter.charCodeAt(0), 8);
  out.write(isLast ? LAST_BLOCK : 0, 8); // STREAMINFO is type 0.
  out.write(STREAM_INFO_BYTES, 24);
  out.write(BLOCK_SIZE, 16);
  out.write(BLOCK_SIZE, 16);
  out.write(0, 48); // The sizes of the smallest and largest frame, where zero means unknown.
  out.write(shape.sampleRate, 20);
  out.write(shape.channelCount - 1, 3);
  out.write(bits - 1, 5);
  out.write(shape.length, 36);
  for (const byte of signature) out.write(byte, 8);
  return out.bytes;
}
