import { InputError } from '../../dsp/input-error.ts';
import type { SoundShape } from '../../dsp/sound.ts';
import type { ByteSource } from '../byte-source.ts';
import { exceedsFloat32 } from './depth.ts';
import { noSamples, shortfallWarnings } from './faults.ts';
import type { BlockCodec } from './sample-encodings.ts';
import type { SoundCollector } from './sound-collector.ts';

/** All that is needed to decode a file whose samples lie in blocks of one size. */
export interface BlockLayout extends Omit<SoundShape, 'length'> {
  codec: BlockCodec;
  /** Where the first sample lies, in bytes. */
  dataOffset: number;
  /** Null when the writer never filled it in, so that the samples run to the file's end. */
  statedLength: number | null;
  /** What the user should know about the header. */
  warnings?: string[];
}

const BYTES_PER_PIECE = 2 ** 20;

/** Trusts no stated length beyond the bytes that are there, and never holds those whole. */
export function decodeBlocks(file: ByteSource, layout: BlockLayout, sound: SoundCollector): void {
  const { sampleRate, channelCount, codec, dataOffset, statedLength, warnings = [] } = layout;
  const held = codec.framesIn(Math.max(file.size - dataOffset, 0));
  const length = Math.min(statedLength ?? held, held);
  if (length === 0) throw noSamples();
  sound.begin({ sampleRate, channelCount, depth: codec.depth }, length);
  for (const warning of [...warnings, ...shortfallWarnings(length, statedLength ?? 0)]) {
    sound.warnings.add(warning);
  }

  const pieceBytes = Math.floor(BYTES_PER_PIECE / codec.bytesPerBlock) * codec.bytesPerBlock;
  const pieceFrames = Math.min(codec.framesIn(pieceBytes), length);
  const Samples = exceedsFloat32(codec.depth) ? Float64Array : Float32Array;
  const buffers = Array.from({ length: channelCount }, () => new Samples(pieceFrames));
  for (let start = 0, at = dataOffset; start < length; start += pieceFrames, at += pieceBytes) {
    const parts = buffers.map((samples) => samples.subarray(0, length - start));
    const bytes = file.read(at, pieceBytes);
    if (codec.framesIn(bytes.length) < parts[0].length) {
      throw new InputError('The file became shorter while it was read. Try again.');
    }
    codec.decode(bytes, parts);
    sound.add(parts);
  }
}
