import { InputError } from '../../dsp/input-error.ts';
import { imaAdpcm, microsoftAdpcm } from './adpcm.ts';
import type { BlockLayout } from './block-reader.ts';
import { sliceOf, tagAt, type ByteSource } from '../byte-source.ts';
import { contentsOf, leftoverWarnings, listChunks, type ChunkList } from './chunks.ts';
import { checkPlausible, damaged, foreignEncoding } from './faults.ts';
import {
  A_LAW,
  encodingOfDepth,
  FLOAT_ENCODINGS,
  INTEGER_64,
  INTEGER_ENCODINGS,
  interleaved,
  MU_LAW,
  UNSIGNED_BYTE,
  type BlockCodec,
  type SampleEncoding,
} from './sample-encodings.ts';
import { encodingInSlots } from './wide-slots.ts';

/** The values of the format tag that opens the `fmt ` chunk. */
export const FORMAT_TAGS = {
  integer: 1,
  microsoftAdpcm: 2,
  float: 3,
  aLaw: 6,
  muLaw: 7,
  imaAdpcm: 0x11,
  mp2: 0x50,
  mp3: 0x55,
  extensible: 0xfffe,
} as const;

export const WAV_SIGNATURE = /^((RIFF|RIFX|RF64|BW64).{4}WAVE|riff.{20}wave)/s;

const ENCODINGS: Record<number, readonly SampleEncoding[] | undefined> = {
  [FORMAT_TAGS.integer]: [UNSIGNED_BYTE, ...INTEGER_ENCODINGS.slice(1), INTEGER_64],
  [FORMAT_TAGS.float]: FLOAT_ENCODINGS,
  [FORMAT_TAGS.aLaw]: [A_LAW],
  [FORMAT_TAGS.muLaw]: [MU_LAW],
};
const ADPCM_CODECS: Record<number, typeof imaAdpcm | undefined> = {
  [FORMAT_TAGS.microsoftAdpcm]: microsoftAdpcm,
  [FORMAT_TAGS.imaAdpcm]: imaAdpcm,
};

/** Encodings that are left to ffmpeg, for the message that says so. */
const FOREIGN_NAMES: Record<number, string | undefined> = {
  0x22: 'TrueSpeech',
  0x31: 'GSM',
  0x40: 'G.721',
  0x45: 'G.726',
  0x64: 'G.726',
  0x92: 'AC-3',
  0xff: 'AAC',
  0x161: 'Windows Media Audio',
  0x28f: 'G.722',
  0x2000: 'AC-3',
  0x2001: 'DTS',
};

/** What the `fmt ` chunk says. */
interface WavFormat {
  tag: number;
  channelCount: number;
  sampleRate: number;
  bytesPerBlock: number;
  bits: number;
  /** Only the extensible form has these. */
  validBits?: number;
  channelMask?: number;
  isAmbisonic?: boolean;
}

/** The second field of the GUID that marks B-format. */
const AMBISONIC_MARK = 0x0721;

export function readWavFormat(file: ByteSource, { find, isLittleEndian }: ChunkList): WavFormat {
  const view = contentsOf(file, find('fmt '), 40);
  if (view.byteLength < 16) throw damaged('WAV', 'its format is not stated');
  const uint16 = (at: number): number => view.getUint16(at, isLittleEndian);
  const format = {
    tag: uint16(0),
    channelCount: uint16(2),
    sampleRate: view.getUint32(4, isLittleEndian),
    bytesPerBlock: uint16(12),
    bits: uint16(14),
  };
  checkPlausible('WAV', format.sampleRate, format.channelCount);
  if (format.tag !== FORMAT_TAGS.extensible || view.byteLength < 30) return format;
  return {
    ...format,
    // Big-endian writers swap either the tag's two bytes or all four of its field.
    tag: uint16(24) || uint16(26),
    validBits: uint16(18) || format.bits,
    channelMask: view.getUint32(20, isLittleEndian),
    isAmbisonic: uint16(28) === AMBISONIC_MARK,
  };
}

/** Reads the header of a RIFF, RIFX, RF64 or Wave64 file. */
export function readWavHeader(file: ByteSource, chunks = listChunks(file)): BlockLayout {
  if (file.size === 0) throw new InputError('The file is empty. Choose another one.');
  if (!WAV_SIGNATURE.test(tagAt(file.read(0, 28), 0, 28))) {
    throw new InputError('The file is not audio in the WAV format. Choose a WAV file.');
  }
  const format = readWavFormat(file, chunks);
  const data = chunks.find('data');
  if (!data) throw damaged('WAV', 'its samples cannot be found');
  const samples = sliceOf(file, data.offset, data.size);
  const { codec, warning } = codecOf(format, samples, chunks.isLittleEndian);

  let statedLength = data.size === Infinity ? null : codec.framesIn(data.size);
  // The `fact` chunk tells how much of the last block is padding. It is often wrong otherwise.
  const fact = contentsOf(file, chunks.find('fact'), 4);
  if (statedLength !== null && fact.byteLength === 4) {
    const padding = statedLength - fact.getUint32(0, chunks.isLittleEndian);
    if (padding > 0 && padding < codec.framesIn(codec.bytesPerBlock)) statedLength -= padding;
  }
  const warnings = [...(warning ? [warning] : []), ...leftoverWarnings(file, chunks)];
  const { sampleRate, channelCount } = format;
  return { sampleRate, channelCount, codec, dataOffset: data.offset, statedLength, warnings };
}

function codecOf(
  { tag, channelCount, bytesPerBlock, bits, validBits }: WavFormat,
  samples: ByteSource,
  littleEndian: boolean,
): { codec: BlockCodec; warning?: string } {
  const adpcm = ADPCM_CODECS[tag];
  if (adpcm && bits === 4) {
    if (bytesPerBlock < 8 * channelCount) throw damaged('WAV', 'its blocks are too small');
    return { codec: adpcm(bytesPerBlock, channelCount) };
  }
  const slotBytes = bytesPerBlock / channelCount;
  if (tag === FORMAT_TAGS.integer && slotBytes === 4 && bits > 8 && bits <= 32) {
    const stated = { littleEndian, isStatedAtTop: validBits !== undefined && bits === 32 };
    const used = validBits && validBits > 8 ? Math.min(validBits, bits) : bits;
    const found = encodingInSlots(samples, used, stated);
    if (found) return { ...found, codec: interleaved(found.encoding, channelCount, littleEndian) };
  }
  const encoding = encodingOfDepth(ENCODINGS[tag] ?? [], bits);
  if (!encoding) throw foreignEncoding('WAV', FOREIGN_NAMES[tag] ?? `format ${tag}, ${bits} bits`);
  const codec = interleaved(encoding, channelCount, littleEndian);
  if (bytesPerBlock <= codec.bytesPerBlock) return { codec };
  const warning = `The header gives a frame ${bytesPerBlock} bytes, but its ${bits}-bit samples need ${codec.bytesPerBlock}. They were read as packed, so check the sound.`;
  return { codec, warning };
}
