import type { Chunk } from '../audio/chunks.ts';
import { Mp4Boxes } from '../audio/mp4-boxes.ts';
import { viewOf, type ByteSource } from '../byte-source.ts';
import { decodeText, decodeUtf16 } from '../text.ts';
import type { MetadataCollector } from './collector.ts';

const MOST_TABLE_BYTES = 2 ** 22;
const NERO_TICKS_PER_SECOND = 1e7;

/**
 * Chapters are either a text track that another track refers to, as Apple writes them, or Nero's
 * list. Many files have both, and the list holds no more than 255 short names.
 */
export function readMp4Chapters(file: ByteSource, found: MetadataCollector): void {
  const boxes = new Mp4Boxes(file);
  const referred = boxes.tracks('soun', 'vide').flatMap((track) => {
    const ids = boxes.contents(boxes.under(track, 'tref/chap'), 256);
    return Array.from({ length: ids.byteLength >> 2 }, (_, index) => ids.getUint32(4 * index));
  });
  const texts = boxes.tracks('text', 'sbtl', 'subt');
  const [first, ...others] = texts.filter((track) =>
    referred.includes(boxes.headerNumber(boxes.under(track, 'tkhd'))),
  );
  if (texts.length > (first ? 1 + others.length : 0)) found.lose('the subtitles');
  if (others.length > 0) found.lose('the other lists of chapters');
  if (first) readTextTrack(file, boxes, first, found);
  if (found.chapters.length === 0) readNeroList(boxes, found);
}

function readNeroList(boxes: Mp4Boxes, found: MetadataCollector): void {
  const list = boxes.contents(boxes.under(boxes.movie, 'udta/chpl'), MOST_TABLE_BYTES);
  if (list.byteLength === 0) return;
  let at = list.getUint8(0) === 0 ? 4 : 8;
  for (let left = list.getUint8(at++); left > 0; left--) {
    const start = Number(list.getBigUint64(at)) / NERO_TICKS_PER_SECOND;
    const name = new Uint8Array(list.buffer, at + 9, list.getUint8(at + 8));
    found.chapter({ start, name: decodeText(name) });
    at += 9 + name.length;
  }
}

/** Each sample of the track is a name, and lasts until the next chapter. */
function readTextTrack(
  file: ByteSource,
  boxes: Mp4Boxes,
  track: Chunk,
  found: MetadataCollector,
): void {
  const table = (name: string): DataView =>
    boxes.contents(boxes.under(track, `mdia/minf/stbl/${name}`), MOST_TABLE_BYTES);
  const clockRate = boxes.headerNumber(boxes.under(track, 'mdia/mdhd'));
  const starts = sampleStarts(table('stts'));
  const delay = leadingGapSeconds(boxes, track);
  for (const offset of sampleOffsets(table)) {
    const size = viewOf(file.read(offset, 2)).getUint16(0);
    const start = delay + (starts.next().value ?? NaN) / clockRate;
    if (!found.chapter({ start, name: decodeName(file.read(offset + 2, size)) })) return;
  }
}

/** A track that starts late has an edit with no media first. */
function leadingGapSeconds(boxes: Mp4Boxes, track: Chunk): number {
  const edits = boxes.contents(boxes.under(track, 'edts/elst'), 24);
  if (edits.byteLength < 20) return 0;
  const isWide = edits.getUint8(0) === 1;
  if (edits.getInt32(isWide ? 16 : 12) !== -1) return 0;
  const ticks = isWide ? Number(edits.getBigUint64(8)) : edits.getUint32(8);
  return ticks / boxes.headerNumber(boxes.under(boxes.movie, 'mvhd'));
}

function decodeName(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  return mark === 0xfeff || mark === 0xfffe
    ? decodeUtf16(bytes, mark === 0xfffe)
    : decodeText(bytes);
}

/** In ticks, from a table that counts the samples of each duration. */
function* sampleStarts(durations: DataView): Generator<number, undefined> {
  let start = 0;
  for (let at = 8; at + 8 <= durations.byteLength; at += 8) {
    for (let left = durations.getUint32(at); left > 0; left--) {
      yield start;
      start += durations.getUint32(at + 4);
    }
  }
}

/** Samples lie end to end in chunks, and each run of chunks holds as many of them in every one. */
function* sampleOffsets(table: (name: string) => DataView): Generator<number> {
  const [sizes, runs, narrow, wide] = ['stsz', 'stsc', 'stco', 'co64'].map(table);
  const [commonSize, count] = [sizes.getUint32(4), sizes.getUint32(8)];
  for (let sample = 0, chunk = 0, run = 0; sample < count; chunk++) {
    if (run + 1 < runs.getUint32(4) && runs.getUint32(20 + 12 * run) === chunk + 1) run++;
    let offset =
      wide.byteLength > 0
        ? Number(wide.getBigUint64(8 + 8 * chunk))
        : narrow.getUint32(8 + 4 * chunk);
    for (let left = runs.getUint32(12 + 12 * run); left > 0 && sample < count; left--) {
      yield offset;
      offset += commonSize || sizes.getUint32(12 + 4 * sample);
      sample++;
    }
  }
}
