import { byteSourceOf, type ByteSource } from '../byte-source.ts';
import { decodeBlocks } from './block-reader.ts';
import { allocatePlain, type DecodedSound, type DecodeOptions } from './decoded-sound.ts';
import { SoundCollector } from './sound-collector.ts';
import { readWavHeader } from './wav-header.ts';

export type { DecodedSound };

/** The samples alone of a file in PCM, floating point, µ-law, A-law or ADPCM, or an `InputError`. */
export function decodeWav(
  file: ByteSource,
  allocate = allocatePlain,
  options: DecodeOptions = {},
): DecodedSound {
  const sound = new SoundCollector(allocate, options);
  decodeBlocks(file, readWavHeader(file), sound);
  return sound.finish();
}

/** `decodeWav` for a file that is in memory. */
export function readWav(bytes: Uint8Array): DecodedSound {
  return decodeWav(byteSourceOf(bytes));
}
