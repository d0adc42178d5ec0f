import { md5 } from '@noble/hashes/legacy.js';
import { InputError } from '../../../dsp/input-error.ts';
import type { SoundShape } from '../../../dsp/sound.ts';
import {
  isFloat,
  shapeOfPrecise,
  type PreciseSound,
  type SampleDepth,
  type Samples,
} from '../depth.ts';
import { quantise } from '../quantise.ts';
import { pcmChunks } from '../wav-writer.ts';
import { BitWriter } from './bit-writer.ts';
import { BLOCK_SIZE, encodeFrame } from './frame.ts';

const MOST_CHANNELS = 8;
const STREAM_INFO_BYTES = 34;

/**
 * A FLAC file (RFC 9639) in pieces that each take a moment, holding the samples that a WAV file
 * of the same depth would. The first pieces are empty, while the header's signature is worked out.
 */
export function* flacChunks(
  sound: PreciseSound,
  depth: SampleDepth,
  gain = 1,
): Iterable<Uint8Array<ArrayBuffer>> {
  const shape = shapeOfPrecise(sound);
  if (isFloat(depth)) {
    throw new InputError(`FLAC cannot hold ${parseInt(depth)}-bit float. Use 24 bits, or WAV.`);
  }
  if (shape.channelCount > MOST_CHANNELS) {
    throw new InputError(`FLAC holds at most ${MOST_CHANNELS} channels. Use WAV.`);
  }
  const bits = Number(depth);
  const signature = md5.create();
  for (const piece of pcmChunks(sound, depth, gain)) {
    // The signature is of signed samples, and those of an 8-bit WAV file are unsigned.
    signature.update(bits === 8 ? piece.map((byte) => byte ^ 0x80) : piece);
    yield new Uint8Array(0);
  }
  yield header(shape, bits, signature.digest());

  for (let start = 0; start < shape.length; start += BLOCK_SIZE) {
    const blocks = sound.channels.map((samples) =>
      toIntegers(samples.subarray(start, start + BLOCK_SIZE), gain, 2 ** (bits - 1)),
    );
    yield encodeFrame(blocks, start / BLOCK_SIZE, shape.sampleRate, bits);
  }
}

function toIntegers(samples: Samples, gain: number, fullScale: number): Int32Array {
  const integers = new Int32Array(samples.length);
  for (let i = 0; i < samples.length; i++) integers[i] = quantise(gain * samples[i], fullScale);
  return integers;
}

function header(shape: SoundShape, bits: number, signature: Uint8Array): Uint8Array<ArrayBuffer> {
  const out = new BitWriter(8 + STREAM_INFO_BYTES);
  for (const letter of 'fLaC') out.write(letter.charCodeAt(0), 8);
  out.write(0x80, 8); // STREAMINFO, and the last block of metadata.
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
