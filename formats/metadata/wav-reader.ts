import type { ChunkList } from '../audio/chunks.ts';
import { sliceOf, tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import type { MetadataCollector } from './collector.ts';
import { id3Size } from './id3-frames.ts';
import { readId3 } from './id3-reader.ts';
import type { Tag } from './metadata.ts';
import { nameOfInfoId } from './tag-names.ts';
import { quoted, textUntilZero } from './text.ts';
import { readTrailingTags } from './trailing-tags.ts';

/** The samples, their format, padding, and summaries of samples that an edit makes untrue. */
const PASSED_OVER = [
  'fmt ',
  'data',
  'fact',
  'ds64',
  'JUNK',
  'junk',
  'PAD ',
  'FLLR',
  'PEAK',
  'levl',
  '\0\0\0\0',
];
/** Their numbers would be in the wrong byte order in a file that is not RIFX. */
const BINARY_CHUNKS = ['bext', 'smpl', 'inst', 'acid', 'cart', 'LIST'];
export const [SAMPLER_HEAD_BYTES, LOOP_BYTES] = [36, 24];
const CUE_BYTES = 24;

/** The items of a LIST chunk, after its type. The padding after one may be missing. */
function* itemsOf(list: Uint8Array, littleEndian: boolean): Generator<[string, Uint8Array]> {
  for (let at = 4; at + 8 <= list.length;) {
    const size = viewOf(list).getUint32(at + 4, littleEndian);
    yield [tagAt(list, at), list.subarray(at + 8, at + 8 + size)];
    at += 8 + size;
    const isItem = (start: number): boolean => /^[A-Za-z][\w ]{3}$/.test(tagAt(list, start));
    if (size % 2 === 1 && (isItem(at + 1) || !isItem(at))) at++;
  }
}

export function infoTags(list: Uint8Array, littleEndian = true): Tag[] {
  const tags = [...itemsOf(list, littleEndian)].map(([id, text]) => ({
    name: nameOfInfoId(id),
    value: textUntilZero(text),
  }));
  return tags.filter(({ value }) => value);
}

/** LIST/INFO is kept as bytes too, since its text may be in any code page. */
export function readWavMetadata(
  file: ByteSource,
  chunks: ChunkList,
  found: MetadataCollector,
): void {
  const { isLittleEndian } = chunks;
  const starts = new Map<number, number>();
  const labels: [string, Uint8Array][] = [];
  const samplesAt = chunks.find('data')?.offset ?? Infinity;
  for (const chunk of chunks.all) {
    const id = chunk.id === 'list' ? 'LIST' : chunk.id;
    const bytes = PASSED_OVER.includes(id) ? null : found.contents(file, chunk);
    if (!bytes) continue;
    const uint32 = (at: number): number => viewOf(bytes).getUint32(at, isLittleEndian);
    const listType = id === 'LIST' && tagAt(bytes, 0);
    found.attempt(`chunk ${quoted(id)}`, () => {
      if (id.toLowerCase() === 'id3 ') return readId3(bytes, found);
      if (id === 'MD5 ') return found.lose('the MD5 checksum of the old samples');
      if (listType === 'adtl') {
        for (const item of itemsOf(bytes, isLittleEndian)) labels.push(item);
        return;
      }
      if (id === 'cue ') {
        for (let left = uint32(0), at = 4; left > 0; left--, at += CUE_BYTES) {
          starts.set(uint32(at), uint32(at + 20) || uint32(at + 4));
        }
        return;
      }
      if (listType === 'INFO') {
        for (const { name, value } of infoTags(bytes, isLittleEndian)) found.tag(name, value);
      } else if (id === 'smpl') {
        found.rootNote = uint32(12) & 127;
        for (let left = uint32(28), at = SAMPLER_HEAD_BYTES; left > 0; left--, at += LOOP_BYTES) {
          // The file names the loop's last sample.
          found.loops.push({
            start: uint32(at + 8),
            end: uint32(at + 12) + 1,
            direction: uint32(at + 4),
            playCount: uint32(at + 20),
          });
        }
      }
      if (isLittleEndian || !BINARY_CHUNKS.includes(id))
        found.keep('WAV', id, bytes, chunk.offset > samplesAt);
      else if (listType !== 'INFO' && id !== 'smpl')
        found.lose(`the big-endian chunk ${quoted(id)}`);
    });
  }
  found.attempt('labels of the cues', () => addCues(starts, labels, isLittleEndian, found));

  // Taggers that know only MP3 put their tags after the last chunk.
  const size = id3Size(file.read(chunks.end, 10));
  const tag = size > 0 && found.contents(file, { id: 'ID3', offset: chunks.end, size });
  if (tag) readId3(tag, found);
  readTrailingTags(sliceOf(file, chunks.end), found);
}

function addCues(
  starts: Map<number, number>,
  labels: [string, Uint8Array][],
  littleEndian: boolean,
  found: MetadataCollector,
): void {
  const cues = new Map(
    [...starts].map(([id, start]) => [id, found.cues[found.cues.push({ start, name: '' }) - 1]]),
  );
  for (const [kind, bytes] of labels) {
    const view = viewOf(bytes);
    const cue = cues.get(view.getUint32(0, littleEndian));
    if (!cue) continue;
    if (kind === 'labl') cue.name = textUntilZero(bytes.subarray(4)) || cue.name;
    else if (kind === 'note')
      found.cueNotes.push({ start: cue.start, name: textUntilZero(bytes.subarray(4)) });
    else if (kind === 'ltxt') {
      const length = view.getUint32(4, littleEndian);
      if (length > 0) cue.end = cue.start + length;
      cue.name ||= textUntilZero(bytes.subarray(20));
    } else found.lose(`the item ${quoted(kind)} of a cue`);
  }
}
