import { InputError } from '../../dsp/input-error.ts';
import type { ByteSource } from '../byte-source.ts';
import type { BlockLayout } from './block-reader.ts';
import { HIGHEST_RATE, MOST_CHANNELS } from './faults.ts';
import {
  A_LAW,
  FLOAT_ENCODINGS,
  INTEGER_ENCODINGS,
  interleaved,
  MU_LAW,
  UNSIGNED_BYTE,
  type SampleEncoding,
} from './sample-encodings.ts';

const [INT_8, INT_16, INT_24, INT_32] = INTEGER_ENCODINGS;
const [FLOAT_32, FLOAT_64] = FLOAT_ENCODINGS;

/** Under ffmpeg's names, which end in the byte order. */
export const HEADERLESS_ENCODINGS = {
  s16le: { label: '16-bit, little-endian', encoding: INT_16 },
  s16be: { label: '16-bit, big-endian', encoding: INT_16 },
  s24le: { label: '24-bit, little-endian', encoding: INT_24 },
  s24be: { label: '24-bit, big-endian', encoding: INT_24 },
  s32le: { label: '32-bit, little-endian', encoding: INT_32 },
  s32be: { label: '32-bit, big-endian', encoding: INT_32 },
  f32le: { label: '32-bit float, little-endian', encoding: FLOAT_32 },
  f32be: { label: '32-bit float, big-endian', encoding: FLOAT_32 },
  f64le: { label: '64-bit float, little-endian', encoding: FLOAT_64 },
  f64be: { label: '64-bit float, big-endian', encoding: FLOAT_64 },
  u8: { label: '8-bit, unsigned', encoding: UNSIGNED_BYTE },
  s8: { label: '8-bit, signed', encoding: INT_8 },
  mulaw: { label: 'µ-law', encoding: MU_LAW },
  alaw: { label: 'A-law', encoding: A_LAW },
} satisfies Record<string, { label: string; encoding: SampleEncoding }>;

/** The endings under which bare samples are usually saved. */
export const HEADERLESS_NAME = /\.(raw|pcm|bin|dat|sw|ul|al|[suf](8|16|24|32|64)([lb]e)?)$/i;

/** What the user has to say about a file of bare, interleaved samples. */
export interface HeaderlessLayout {
  encoding: keyof typeof HEADERLESS_ENCODINGS;
  sampleRate: number;
  channelCount: number;
  /** Bytes to pass over at the start. */
  offset?: number;
}

function checkRange(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError(`The ${name} must be a whole number from ${least} to ${most}.`);
}

export function headerlessBlocks(
  file: Pick<ByteSource, 'size'>,
  layout: HeaderlessLayout,
): BlockLayout {
  const { encoding: name, sampleRate, channelCount, offset = 0 } = layout;
  checkRange('sample rate', sampleRate, 1, HIGHEST_RATE);
  checkRange('count of channels', channelCount, 1, MOST_CHANNELS);
  checkRange('count of bytes to skip', offset, 0, file.size);
  const codec = interleaved(HEADERLESS_ENCODINGS[name].encoding, channelCount, name.endsWith('le'));
  const isWhole = (file.size - offset) % codec.bytesPerBlock === 0;
  const warnings = isWhole
    ? []
    : ['The file ends in the middle of a frame, so the layout may be wrong.'];
  return { sampleRate, channelCount, codec, dataOffset: offset, statedLength: null, warnings };
}
