import { InputError } from '../input-error.ts';
import type { Sound } from '../sound.ts';
import { byteSourceOf, type ByteSource } from './byte-source.ts';
import { decodeSamples } from './sample-encodings.ts';
import { checkSize } from './size-limit.ts';
import { readWavHeader } from './wav-header.ts';

export interface DecodedSound {
  sound: Sound;
  /** Faults that could be worked around. */
  warnings: string[];
}

const BYTES_PER_PIECE = 2 ** 20;

/**
 * Decodes integer PCM of 8 to 32 bits and floating point of 32 or 64, at the file's own rate, and
 * throws an `InputError` for anything else. It reads in pieces, so only the samples are held whole.
 */
export function decodeWav(
  file: ByteSource,
  allocate = (length: number): Float32Array => new Float32Array(length),
): DecodedSound {
  const header = readWavHeader(file);
  checkSize(header);
  const { sampleRate, channelCount, length, encoding, dataOffset, warnings } = header;
  const channels = Array.from({ length: channelCount }, () => allocate(length));
  const bytesPerFrame = encoding.bytes * channelCount;
  const framesPerPiece = Math.floor(BYTES_PER_PIECE / bytesPerFrame);

  let notFinite = 0;
  for (let start = 0; start < length; start += framesPerPiece) {
    const parts = channels.map((samples) => samples.subarray(start, start + framesPerPiece));
    const byteCount = parts[0].length * bytesPerFrame;
    const bytes = file.read(dataOffset + start * bytesPerFrame, byteCount);
    if (bytes.length < byteCount) {
      throw new InputError('The file became shorter while it was read. Try again.');
    }
    notFinite += decodeSamples(bytes, encoding, parts);
  }
  if (notFinite > 0) {
    const subject = notFinite === 1 ? '1 sample was' : `${notFinite} samples were`;
    warnings.push(`${subject} not finite and became 0.`);
  }
  return { sound: { sampleRate, channels }, warnings };
}

/** `decodeWav` for a file that is in memory. */
export function readWav(bytes: Uint8Array): DecodedSound {
  return decodeWav(byteSourceOf(bytes));
}
