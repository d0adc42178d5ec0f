import { decodeBlocks } from './block-reader.ts';
import { byteSourceOf, type ByteSource } from '../byte-source.ts';
import { allocatePlain, type DecodedSound, type DecodeOptions } from './decoded-sound.ts';
import { readWavHeader } from './wav-header.ts';

export type { DecodedSound };

/** Decodes PCM, floating point, µ-law, A-law and ADPCM, or throws an `InputError`. */
export function decodeWav(
  file: ByteSource,
  allocate = allocatePlain,
  options: DecodeOptions = {},
): DecodedSound {
  return decodeBlocks(file, readWavHeader(file), allocate, options);
}

/** `decodeWav` for a file that is in memory. */
export function readWav(bytes: Uint8Array): DecodedSound {
  return decodeWav(byteSourceOf(bytes));
}
