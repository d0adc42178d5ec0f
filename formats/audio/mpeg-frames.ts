import { tagAt, viewOf } from '../byte-source.ts';
import { id3Size } from '../metadata/id3-frames.ts';

export interface MpegFrame {
  sampleRate: number;
  channelCount: number;
  layer: number;
  /** Samples in each channel. */
  length: number;
  /** Where it starts and ends, in bytes. The end may lie past that of the file. */
  start: number;
  end: number;
  /** At a free bit rate, which no header states: the size of a frame without its padding. */
  freeSize?: number;
}

/** What an encoder says of the whole in a first, silent frame. */
export interface MpegSummary {
  frameCount: number;
  /** Samples added before and after the sound, where they are stated. */
  gaps?: { delay: number; padding: number };
}

/** By how many samples a layer III decoder's filters delay the sound. */
export const DECODER_DELAY = 529;

const MPEG_1_RATES = [44100, 48000, 32000];
/** By the two version bits of a frame: MPEG 2.5, reserved, MPEG 2, MPEG 1. */
const RATE_DIVISORS = [4, NaN, 2, 1];
/** In kbit/s, for each layer and the codes from 1 to 14. */
const MPEG_1 = [
  [32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
  [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
];
const MPEG_2_LAYER_1 = [32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256];
const MPEG_2 = [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
/** The sizes of a free-format frame that are looked for. */
const FREE_SIZES = { least: 40, most: 3456 };

export function mpegBitRates(sampleRate: number, layer: number): number[] {
  if (MPEG_1_RATES.includes(sampleRate)) return MPEG_1[layer - 1];
  return layer === 1 ? MPEG_2_LAYER_1 : MPEG_2;
}

/** Null unless the header of a frame starts here. */
function frameAt(bytes: Uint8Array, start: number, knownFreeSize?: number): MpegFrame | null {
  if (bytes[start] !== 0xff || bytes[start + 1] < 0xe0 || start + 4 > bytes.length) return null;
  const [, kind, rates, mode] = bytes.subarray(start, start + 4);
  const divisor = RATE_DIVISORS[(kind >> 3) & 3];
  const layer = 4 - ((kind >> 1) & 3);
  const sampleRate = MPEG_1_RATES[(rates >> 2) & 3] / divisor;
  if (layer === 4 || Number.isNaN(sampleRate)) return null;
  const length = [384, 1152, divisor > 1 ? 576 : 1152][layer - 1];
  const slot = layer === 1 ? 4 : 1;
  const padding = slot * ((rates >> 1) & 1);
  // Quiet 16-bit PCM is full of what would be free-format headers of layer I.
  const isFree = rates >> 4 === 0 && layer > 1;
  const freeSize = isFree ? (knownFreeSize ?? distanceToTwin(bytes, start) - padding) : undefined;
  const bitRate = mpegBitRates(sampleRate, layer)[(rates >> 4) - 1];
  const size = freeSize ?? slot * Math.floor((125 * bitRate * length) / sampleRate / slot);
  if (Number.isNaN(size)) return null;
  const channelCount = mode >> 6 === 3 ? 1 : 2;
  return { sampleRate, channelCount, layer, length, start, end: start + size + padding, freeSize };
}

/** How far off the next header with the same version, layer and rates is. */
function distanceToTwin(bytes: Uint8Array, start: number): number {
  for (let at = start + FREE_SIZES.least; at <= start + FREE_SIZES.most; at++) {
    if (bytes[at] !== 0xff || bytes[at + 1] !== bytes[start + 1]) continue;
    if (bytes[at + 2] >> 2 === bytes[start + 2] >> 2) return at - start;
  }
  return NaN;
}

/** The channels may change from frame to frame within a stream. */
export function isSameFormat(a: MpegFrame, b: MpegFrame | null): boolean {
  return a.sampleRate === b?.sampleRate && a.layer === b.layer && a.freeSize === b.freeSize;
}

/** Any bytes may look like a header, so after a break only a run of three frames is believed. */
export function* mpegFrames(bytes: Uint8Array): Generator<MpegFrame> {
  const startsRun = (frame: MpegFrame | null, count: number): boolean => {
    if (!frame || count === 1 || frame.end === bytes.length) return frame !== null;
    const next = frameAt(bytes, frame.end, frame.freeSize);
    return isSameFormat(frame, next) && startsRun(next, count - 1);
  };
  let last: MpegFrame | undefined;
  for (let at = 0; at < bytes.length; at++) {
    const tagSize = bytes[at] === 0x49 ? id3Size(bytes.subarray(at, at + 10)) : 0;
    if (tagSize > 0 && at + tagSize <= bytes.length) {
      at += tagSize - 1;
      continue;
    }
    const follows = last?.end === at;
    const frame = frameAt(bytes, at, follows ? last?.freeSize : undefined);
    if (!frame) continue;
    if (!(last && follows && isSameFormat(last, frame)) && !startsRun(frame, 3)) continue;
    yield frame;
    last = frame;
    at = frame.end - 1;
  }
}

/** Reads a Xing, Info or VBRI frame, with LAME's extension. Null for a frame of sound. */
export function readSummary(frame: Uint8Array): MpegSummary | null {
  const view = viewOf(frame);
  if (tagAt(frame, 36) === 'VBRI' && frame.length >= 54) return { frameCount: 0 };
  // The mark follows the side information, whose size depends on version and channels.
  const mark = [13, 21, 36].find((at) => ['Xing', 'Info'].includes(tagAt(frame, at)));
  if (mark === undefined || mark + 12 > frame.length) return null;
  const flags = frame[mark + 7];
  const frameCount = flags & 1 ? view.getUint32(mark + 8) : 0;
  const encoder = [4, 4, 100, 4].reduce(
    (at, size, bit) => at + ((flags >> bit) & 1) * size,
    mark + 8,
  );
  if (encoder + 24 > frame.length || frame[encoder] === 0) return { frameCount };
  const gaps = view.getUint32(encoder + 20);
  return { frameCount, gaps: { delay: (gaps >> 12) & 0xfff, padding: gaps & 0xfff } };
}
