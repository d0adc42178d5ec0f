import { InputError } from '../../dsp/input-error.ts';
import { bigEndian, joinBytes, latin1 } from '../byte-source.ts';
import { aiffChunk } from '../metadata/aiff-writer.ts';
import { isFloat, type PreciseReader, type SampleDepth } from './depth.ts';
import { bytesPerSample, pcmChunks } from './pcm-writer.ts';

/** The date that names the only version of AIFF-C. */
const AIFC_VERSION = 0xa2805140;

/** An 80-bit float: a biased exponent, then a mantissa whose first bit is the units. */
function extended(whole: number): Uint8Array[] {
  const zeros = Math.clz32(whole);
  return [bigEndian(2, 16383 + 31 - zeros), bigEndian(4, whole * 2 ** zeros, 0)];
}

/** An AIFF file in small pieces, or AIFF-C for floats. `extras` are whole chunks. */
export function* aiffChunks(
  sound: PreciseReader,
  depth: SampleDepth,
  extras: Uint8Array[],
): Iterable<Uint8Array> {
  const dataSize = sound.length * sound.channelCount * bytesPerSample(depth);
  const common = [
    bigEndian(2, sound.channelCount),
    bigEndian(4, sound.length),
    bigEndian(2, parseInt(depth)),
    ...extended(sound.sampleRate),
  ];
  const description = isFloat(depth)
    ? [
        latin1('AIFC'),
        aiffChunk('FVER', bigEndian(4, AIFC_VERSION)),
        aiffChunk('COMM', ...common, latin1(`fl${parseInt(depth)}\0\0`)),
      ]
    : [latin1('AIFF'), aiffChunk('COMM', ...common)];
  const head = joinBytes([
    ...description,
    ...extras,
    latin1('SSND'),
    bigEndian(4, 8 + dataSize, 0, 0),
  ]);
  const size = head.length + dataSize + (dataSize % 2);
  if (size >= 2 ** 32)
    throw new InputError('The sound is too long for AIFF, which holds 4 GB. Use WAV or FLAC.');
  yield joinBytes([latin1('FORM'), bigEndian(4, size), head]);
  yield* pcmChunks(sound, depth, false);
  yield new Uint8Array(dataSize % 2);
}
