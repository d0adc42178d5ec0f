import type { Sound } from '../sound.ts';
import { decodeSamples } from './sample-encodings.ts';
import { readWavHeader } from './wav-header.ts';

/**
 * Decodes integer PCM of 8 to 32 bits and floating point of 32 or 64, at the file's own rate.
 * Throws an `InputError` for anything else; `warnings` tell of faults that could be worked around.
 */
export function readWav(bytes: Uint8Array): { sound: Sound; warnings: string[] } {
  const { sampleRate, channelCount, length, encoding, dataOffset, warnings } = readWavHeader(bytes);
  const channels = Array.from({ length: channelCount }, () => new Float32Array(length));
  const notFinite = decodeSamples(bytes.subarray(dataOffset), encoding, channels);
  if (notFinite > 0) {
    const subject = notFinite === 1 ? '1 sample was' : `${notFinite} samples were`;
    warnings.push(`${subject} not finite and became 0.`);
  }
  return { sound: { sampleRate, channels }, warnings };
}
