import type { SoundShape } from '../../dsp/sound.ts';
import { joinBytes, latin1, littleEndian } from '../byte-source.ts';
import { isFloat, type SampleDepth } from './depth.ts';
import { bytesPerSample, pcmChunks, readerFor, type Writable } from './pcm-writer.ts';
import { FORMAT_TAGS } from './wav-header.ts';

/** The depths that a user can ask for. The others are only written to match an input. */
export const BIT_DEPTHS = ['16', '24', '32f'] as const;
export type BitDepth = (typeof BIT_DEPTHS)[number];

export interface WavExtras {
  channelMask?: number;
  isAmbisonic?: boolean;
  /** Whole chunks, to go before and after the samples. */
  before?: Uint8Array[];
  after?: Uint8Array[];
}

/** In an RF64 file, this stands where a size would be, and the `ds64` chunk has the size. */
const SEE_DS64 = 2 ** 32 - 1;
/** What follows the format tag in the GUID of an extensible file. */
const GUID_ENDS = {
  speakers: '\0\0\x10\0\x80\0\0\xaa\0\x38\x9b\x71',
  ambisonic: '\x21\x07\xd3\x11\x86\x44\xc8\xc1\xca\0\0\0',
};

export function riffChunk(id: string, ...parts: Uint8Array[]): Uint8Array {
  const body = joinBytes(parts);
  return joinBytes([
    latin1(id),
    littleEndian(4, body.length),
    body,
    new Uint8Array(body.length % 2),
  ]);
}

/**
 * A WAV file in small pieces, so that a long sound is never held twice. Past 4 GB it is RF64.
 * Integer depths clip at full scale and never wrap; floats keep every value.
 */
export function* wavChunks(
  given: Writable,
  depth: SampleDepth,
  extras: WavExtras = {},
): Iterable<Uint8Array<ArrayBuffer>> {
  const sound = readerFor(given);
  const dataSize = sound.length * sound.channelCount * bytesPerSample(depth);
  const before = joinBytes([...description(sound, depth, extras), ...(extras.before ?? [])]);
  // Chunks end on even offsets.
  const after = joinBytes([new Uint8Array(dataSize % 2), ...(extras.after ?? [])]);
  const size = 'WAVE'.length + before.length + 8 + dataSize + after.length;
  const isRf64 = size >= SEE_DS64;
  const ds64 = riffChunk(
    'ds64',
    littleEndian(8, size + 36, dataSize, sound.length),
    new Uint8Array(4),
  );
  yield joinBytes([
    latin1(isRf64 ? 'RF64' : 'RIFF'),
    littleEndian(4, isRf64 ? SEE_DS64 : size),
    latin1('WAVE'),
    ...(isRf64 ? [ds64] : []),
    before,
    latin1('data'),
    littleEndian(4, isRf64 ? SEE_DS64 : dataSize),
  ]);
  // Single bytes are unsigned in this format.
  for (const piece of pcmChunks(sound, depth))
    yield depth === '8' ? piece.map((byte) => byte ^ 0x80) : piece;
  if (after.length > 0) yield after;
}

/** The plain form, which every program reads, unless there is a layout or more than two channels. */
function description(
  { sampleRate, channelCount, length }: SoundShape,
  depth: SampleDepth,
  { channelMask = 0, isAmbisonic }: WavExtras,
): Uint8Array[] {
  const tag = isFloat(depth) ? FORMAT_TAGS.float : FORMAT_TAGS.integer;
  const bits = parseInt(depth);
  const bytesPerFrame = bytesPerSample(depth) * channelCount;
  const isExtensible = channelMask !== 0 || channelCount > 2;
  const format = [
    littleEndian(2, isExtensible ? FORMAT_TAGS.extensible : tag, channelCount),
    littleEndian(4, sampleRate, sampleRate * bytesPerFrame),
    littleEndian(2, bytesPerFrame, bits),
  ];
  if (isExtensible) {
    format.push(
      littleEndian(2, 22, bits),
      littleEndian(4, channelMask, tag),
      latin1(GUID_ENDS[isAmbisonic ? 'ambisonic' : 'speakers']),
    );
  } else if (isFloat(depth)) format.push(littleEndian(2, 0));
  // Any format but integer PCM must state its length in samples.
  const fact = isFloat(depth) ? [riffChunk('fact', littleEndian(4, length))] : [];
  return [riffChunk('fmt ', ...format), ...fact];
}
