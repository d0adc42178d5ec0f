import { buffered, tagAt, type ByteSource } from '../byte-source.ts';
import type { Tag } from '../metadata/metadata.ts';
import { listCafChunks } from './caf-reader.ts';
import { contentsOf } from './chunks.ts';
import { Mp4Boxes } from './mp4-boxes.ts';

/** Which of a lossy stream's samples are the sound, and which the encoder added. */
export interface StatedSpan {
  /** Samples before the sound. */
  delay: number;
  length: number;
}

/** In a container, they are counted by a clock of its own. */
export interface ContainerSpan extends StatedSpan {
  clockRate: number;
  /** All that the stream decodes to, with delay and padding. */
  total: number;
}

/** A stated length that would cut more than this is false. It is two frames of HE-AAC. */
const MOST_PADDING = 4096;

const ITUNES_SPAN_TAG = 'iTunSMPB';

/** iTunes writes hexadecimal numbers: nothing, the delay, the padding and the length. */
function parseItunesSpan(text: string): StatedSpan | null {
  const [, delay, , length] = text
    .trim()
    .split(/\s+/, 4)
    .map((field) => parseInt(field, 16));
  return delay >= 0 && length > 0 ? { delay, length } : null;
}

export function itunesSpanAmong(tags: Tag[]): StatedSpan | null {
  const tag = tags.find(({ name }) => name.toLowerCase().endsWith(ITUNES_SPAN_TAG.toLowerCase()));
  return tag ? parseItunesSpan(tag.value) : null;
}

/**
 * The part to keep of `decodedLength` samples from another program's decoder, which may or may not
 * have taken off the delay and the padding.
 */
export function spanToKeep(
  stated: ContainerSpan | null,
  sampleRate: number,
  decodedLength: number,
): StatedSpan {
  const whole = { delay: 0, length: decodedLength };
  if (!stated) return whole;
  const scaled = (count: number): number => Math.round((count * sampleRate) / stated.clockRate);
  const length = scaled(stated.length);
  const hasDelay = decodedLength >= scaled(Math.max(stated.total, stated.delay + stated.length));
  const delay = hasDelay ? scaled(stated.delay) : 0;
  const padding = decodedLength - delay - length;
  return padding >= 0 && padding <= MOST_PADDING ? { delay, length } : whole;
}

/** What an MP4 or CAF file states of its first sound track. */
export function readContainerSpan(file: ByteSource): ContainerSpan | null {
  try {
    const span =
      tagAt(file.read(0, 4), 0) === 'caff' ? cafSpan(file) : mp4Span(new Mp4Boxes(buffered(file)));
    return span && span.clockRate > 0 && span.length > 0 && span.delay >= 0 ? span : null;
  } catch (thrown) {
    if (thrown instanceof RangeError) return null;
    throw thrown;
  }
}

function cafSpan(file: ByteSource): ContainerSpan {
  const chunks = listCafChunks(file);
  const [format, table] = ['desc', 'pakt'].map((name) =>
    contentsOf(
      file,
      chunks.find(({ id }) => id === name),
      24,
    ),
  );
  const [length, delay] = [Number(table.getBigInt64(8)), table.getInt32(16)];
  return {
    clockRate: format.getFloat64(0),
    delay,
    length,
    total: delay + length + table.getInt32(20),
  };
}

function mp4Span(boxes: Mp4Boxes): ContainerSpan | null {
  const track = boxes.tracks('soun').at(0);
  if (!track) return null;
  const clockRate = boxes.headerNumber(boxes.under(track, 'mdia/mdhd'));

  // The table gives each packet's duration. The last may be shortened to leave out the padding.
  const times = boxes.contents(boxes.under(track, 'mdia/minf/stbl/stts'), 2 ** 22);
  let [packets, duration] = [0, 0];
  for (let at = 8; at + 8 <= times.byteLength; at += 8) {
    packets += times.getUint32(at);
    duration += times.getUint32(at) * times.getUint32(at + 4);
  }
  const total = Math.max(packets * times.getUint32(12), duration);

  const note = boxes
    .within(boxes.under(boxes.movie, 'udta/meta/ilst'))
    .find(
      (box) => box.id === '----' && boxes.text(boxes.under(box, 'name')).includes(ITUNES_SPAN_TAG),
    );
  const byItunes = note && parseItunesSpan(boxes.text(boxes.under(note, 'data')).slice(8));
  if (byItunes) return { ...byItunes, clockRate, total };

  const edits = boxes.contents(boxes.under(track, 'edts/elst'), 28);
  if (edits.byteLength === 0) return { delay: 0, length: duration, clockRate, total };
  if (edits.getUint32(4) !== 1) return null;
  const isWide = edits.getUint8(0) === 1;
  const ticks = isWide ? Number(edits.getBigUint64(8)) : edits.getUint32(8);
  const delay = isWide ? Number(edits.getBigInt64(16)) : edits.getInt32(12);
  // The edit is timed by the movie's clock, which is often too coarse to name a sample.
  const tick = clockRate / boxes.headerNumber(boxes.under(boxes.movie, 'mvhd'));
  const agrees = ticks === 0 || ticks * tick > duration - delay - tick;
  return { delay, length: agrees ? duration - delay : Math.round(ticks * tick), clockRate, total };
}
