import { tagAt, viewOf } from '../byte-source.ts';

interface MpegFrame {
  sampleRate: number;
  channelCount: number;
  layer: number;
  /** Samples in each channel. */
  length: number;
  /** Where it starts and ends, in bytes. The end may lie past that of the file. */
  start: number;
  end: number;
}

/** What an encoder says of the whole in a first, silent frame. */
interface MpegSummary {
  frameCount: number;
  /** Samples added before and after the sound, where they are stated. */
  gaps?: { delay: number; padding: number };
}

const MPEG_1_RATES = [44100, 48000, 32000];
/** By the two version bits of a frame: MPEG 2.5, reserved, MPEG 2, MPEG 1. */
const RATE_DIVISORS = [4, NaN, 2, 1];
/** In kbit/s, for the codes from 1 to 14. */
const MPEG_1_LAYER_2 = [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
const MPEG_1_LAYER_3 = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG_2 = [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

/** Null unless the header of a frame of layer II or III starts here. */
function frameAt(bytes: Uint8Array, start: number): MpegFrame | null {
  if (bytes[start] !== 0xff || bytes[start + 1] < 0xe0 || start + 4 > bytes.length) return null;
  const [, kind, rates, mode] = bytes.subarray(start, start + 4);
  const divisor = RATE_DIVISORS[(kind >> 3) & 3];
  const layer = 4 - ((kind >> 1) & 3);
  const sampleRate = MPEG_1_RATES[(rates >> 2) & 3] / divisor;
  const bitRates = divisor > 1 ? MPEG_2 : layer === 2 ? MPEG_1_LAYER_2 : MPEG_1_LAYER_3;
  const length = layer === 3 && divisor > 1 ? 576 : 1152;
  const size = Math.floor((125 * bitRates[(rates >> 4) - 1] * length) / sampleRate);
  if (Number.isNaN(size) || (layer !== 2 && layer !== 3)) return null;
  const end = start + size + ((rates >> 1) & 1);
  return { sampleRate, channelCount: mode >> 6 === 3 ? 1 : 2, layer, length, start, end };
}

export function isSameFormat(a: MpegFrame, b: MpegFrame | null): boolean {
  return a.sampleRate === b?.sampleRate && a.layer === b.layer && a.channelCount === b.channelCount;
}

/** Any bytes may look like a header, so after a break only a run of three frames is believed. */
export function* mpegFrames(bytes: Uint8Array): Generator<MpegFrame> {
  const startsRun = (frame: MpegFrame | null, count: number): boolean => {
    if (!frame || count === 1 || frame.end === bytes.length) return frame !== null;
    const next = frameAt(bytes, frame.end);
    return isSameFormat(frame, next) && startsRun(next, count - 1);
  };
  let last: MpegFrame | undefined;
  for (let at = 0; at < bytes.length; at++) {
    const frame = frameAt(bytes, at);
    if (!frame) continue;
    if (!(last?.end === at && isSameFormat(last, frame)) && !startsRun(frame, 3)) continue;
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
