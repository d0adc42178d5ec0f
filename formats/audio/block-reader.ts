import { InputError } from '../../dsp/input-error.ts';
import type { SoundShape } from '../../dsp/sound.ts';
import type { ByteSource } from '../byte-source.ts';
import type { Allocate, DecodedSound, DecodeOptions } from './decoded-sound.ts';
import { exceedsFloat32 } from './depth.ts';
import { noSamples, shortfallWarnings, zeroNonFinite } from './faults.ts';
import type { BlockCodec } from './sample-encodings.ts';
import { checkSize } from '../size-limit.ts';

/** All that is needed to decode a WAV or AIFF file. */
export interface BlockLayout extends Omit<SoundShape, 'length'> {
  codec: BlockCodec;
  /** Where the first sample lies, in bytes. */
  dataOffset: number;
  /** Null when the writer never filled it in, so that the samples run to the file's end. */
  statedLength: number | null;
}

const BYTES_PER_PIECE = 2 ** 20;

/** Trusts no stated length beyond the bytes that are there, and holds only the samples whole. */
export function decodeBlocks(
  file: ByteSource,
  { sampleRate, channelCount, codec, dataOffset, statedLength }: BlockLayout,
  allocate: Allocate,
  { keepsExact }: DecodeOptions,
): DecodedSound {
  const held = codec.framesIn(Math.max(file.size - dataOffset, 0));
  const length = Math.min(statedLength ?? held, held);
  if (length === 0) throw noSamples();
  checkSize({ sampleRate, channelCount, length });

  const channels = Array.from({ length: channelCount }, () => allocate(length));
  const { depth } = codec;
  const exact =
    keepsExact && exceedsFloat32(depth) ? channels.map(() => new Float64Array(length)) : undefined;
  const pieceBytes = Math.floor(BYTES_PER_PIECE / codec.bytesPerBlock) * codec.bytesPerBlock;
  const pieceFrames = codec.framesIn(pieceBytes);
  for (let start = 0, at = dataOffset; start < length; start += pieceFrames, at += pieceBytes) {
    const parts = channels.map((samples) => samples.subarray(start, start + pieceFrames));
    const bytes = file.read(at, pieceBytes);
    if (codec.framesIn(bytes.length) < parts[0].length) {
      throw new InputError('The file became shorter while it was read. Try again.');
    }
    codec.decode(bytes, parts);
    if (exact)
      codec.decode(
        bytes,
        exact.map((samples) => samples.subarray(start, start + pieceFrames)),
      );
  }
  const warnings = [...shortfallWarnings(length, statedLength ?? 0), ...zeroNonFinite(channels)];
  return { sound: { sampleRate, channels }, warnings, depth, exact };
}
