import { tagAt, type ByteSource } from '../byte-source.ts';
import type { MetadataCollector } from '../metadata/collector.ts';
import { decodeText } from '../text.ts';
import type { BlockLayout } from './block-reader.ts';
import { strayWarnings } from './chunks.ts';
import { checkPlausible, damaged, foreignEncoding } from './faults.ts';
import { A_LAW, INTEGER_ENCODINGS, interleaved, MU_LAW } from './sample-encodings.ts';

const LONGEST_HEADER = 2 ** 16;
/** Fields that describe the samples. The others, such as the speaker's id, become tags. */
const LAYOUT_FIELD = /^(sample_|channel_count$|channels_interleaved$)/;

/** NIST SPHERE: a header of text, with a name, a type and a value on each line. */
export function readSphereHeader(file: ByteSource, found: MetadataCollector): BlockLayout {
  const dataOffset = parseInt(tagAt(file.read(8, 8), 0, 8));
  if (!(dataOffset >= 16)) throw damaged('NIST SPHERE', 'the size of its header is not stated');
  const [text] = decodeText(file.read(0, Math.min(dataOffset, LONGEST_HEADER))).split('end_head');
  const fields = new Map<string, string>();
  for (const [, name, value] of text.matchAll(/^(\w+) +-(?:i|r|s\d+) (.*)$/gm)) {
    fields.set(name, value.trim());
    if (!LAYOUT_FIELD.test(name)) found.tag(name, value.trim());
  }
  const sampleRate = Math.round(Number(fields.get('sample_rate')));
  const channelCount = parseInt(fields.get('channel_count') ?? '1') >>> 0;
  checkPlausible('NIST SPHERE', sampleRate, channelCount);

  const coding = (fields.get('sample_coding') ?? 'pcm').toLowerCase();
  const order = fields.get('sample_byte_format') ?? '01';
  const bytes = Number(fields.get('sample_n_bytes') ?? 2);
  let encoding =
    coding === 'pcm' ? INTEGER_ENCODINGS.find((each) => each.bytes === bytes) : undefined;
  if (/^(ulaw|mu-?law)$/.test(coding) || (coding === 'pcm' && order === 'mu-law'))
    encoding = MU_LAW;
  if (/^a-?law$/.test(coding)) encoding = A_LAW;
  if (!encoding) throw foreignEncoding('NIST SPHERE', coding.slice(0, 40));
  if (encoding.bytes > 1 && !/^(01|012|0123|10|210|3210)$/.test(order)) {
    throw foreignEncoding('NIST SPHERE', order.slice(0, 40));
  }
  if (channelCount > 1 && fields.get('channels_interleaved')?.toUpperCase() === 'FALSE') {
    throw damaged('NIST SPHERE', 'its channels are not interleaved');
  }

  const codec = interleaved(encoding, channelCount, order.startsWith('0'));
  const count = Math.max(parseInt(fields.get('sample_count') ?? '') || 0, 0);
  // Some corpora count the samples of all channels together.
  const countsAll = count === channelCount * codec.framesIn(file.size - dataOffset);
  const statedLength = count === 0 || countsAll ? null : count;
  const warnings = statedLength
    ? strayWarnings(file, dataOffset + count * codec.bytesPerBlock)
    : [];
  return { sampleRate, channelCount, codec, dataOffset, statedLength, warnings };
}
