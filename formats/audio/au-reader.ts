import { viewOf, type ByteSource } from '../byte-source.ts';
import type { MetadataCollector } from '../metadata/collector.ts';
import { textUntilZero } from '../metadata/text.ts';
import type { BlockLayout } from './block-reader.ts';
import { strayWarnings } from './chunks.ts';
import { checkPlausible, damaged, foreignEncoding } from './faults.ts';
import {
  A_LAW,
  FLOAT_ENCODINGS,
  INTEGER_ENCODINGS,
  interleaved,
  MU_LAW,
} from './sample-encodings.ts';

const HEAD_BYTES = 24;
const LONGEST_ANNOTATION = 2 ** 16;
/** By their codes, from 1. */
const ENCODINGS = [MU_LAW, ...INTEGER_ENCODINGS, ...FLOAT_ENCODINGS];
const A_LAW_CODE = 27;
const ADPCM_CODES = [23, 24, 25, 26];

/** Sun and NeXT AU, and DEC's little-endian form of it. */
export function readAuHeader(file: ByteSource, found: MetadataCollector): BlockLayout {
  const head = viewOf(file.read(0, HEAD_BYTES));
  if (head.byteLength < HEAD_BYTES) throw damaged('AU', 'its format is not stated');
  const littleEndian = head.getUint32(0) !== 0x2e736e64;
  const [dataOffset, size, code, sampleRate, channelCount] = [4, 8, 12, 16, 20].map((at) =>
    head.getUint32(at, littleEndian),
  );
  checkPlausible('AU', sampleRate, channelCount);
  if (dataOffset < HEAD_BYTES) throw damaged('AU', 'its samples cannot be found');
  const encoding = code === A_LAW_CODE ? A_LAW : ENCODINGS[code - 1];
  if (!encoding)
    throw foreignEncoding('AU', ADPCM_CODES.includes(code) ? 'G.72x ADPCM' : `code ${code}`);

  const annotation = textUntilZero(
    file.read(HEAD_BYTES, Math.min(dataOffset - HEAD_BYTES, LONGEST_ANNOTATION)),
  );
  for (const line of annotation.split('\n')) {
    const [, name = 'COMMENT', value = line] = /^(\w+)=(.*)$/.exec(line) ?? [];
    found.tag(name.toUpperCase() === 'TRACK' ? 'TRACKNUMBER' : name, value);
  }

  const codec = interleaved(encoding, channelCount, littleEndian);
  const statedLength = size === 0 || size >= 0xffff0000 ? null : codec.framesIn(size);
  const warnings = statedLength ? strayWarnings(file, dataOffset + size) : [];
  return { sampleRate, channelCount, codec, dataOffset, statedLength, warnings };
}
