import { flacFrameChecksum, flacHeaderChecksum } from '../../checksums.ts';
import { BitWriter } from './bit-writer.ts';
import { writeSubframe } from './subframe.ts';

export const BLOCK_SIZE = 4096;

const SYNC_CODE = 0xfff8;
const BLOCK_CODES = { whole: 12, stated: 7 };
const DEPTH_CODES: Record<number, number> = { 8: 1, 16: 4, 24: 6, 32: 7 };
/** Their codes count from 1. */
const COMMON_RATES = [88200, 176400, 192000, 8000, 16000, 22050, 24000, 32000, 44100, 48000, 96000];

/** One block of every channel, which a player can decode without any other. */
export function encodeFrame(
  channels: Int32Array[],
  index: number,
  sampleRate: number,
  bits: number,
): Uint8Array<ArrayBuffer> {
  const { length } = channels[0];
  const { code, signals, side } = decorrelate(channels, bits);
  const rate = rateField(sampleRate);
  const out = new BitWriter(32 + channels.length * (8 + 4 * length));
  out.write(SYNC_CODE, 16);
  out.write(length === BLOCK_SIZE ? BLOCK_CODES.whole : BLOCK_CODES.stated, 4);
  out.write(rate.code, 4);
  out.write(code, 4);
  out.write(DEPTH_CODES[bits], 3);
  out.write(0, 1);
  writeIndex(out, index);
  if (length !== BLOCK_SIZE) out.write(length - 1, 16);
  if (rate.value) out.write(rate.value, 16);
  out.write(flacHeaderChecksum(out.bytes), 8);

  // A difference of two channels needs one bit more than they do.
  for (const signal of signals) writeSubframe(out, signal, signal === side ? bits + 1 : bits);
  out.align();
  out.write(flacFrameChecksum(out.bytes), 16);
  return out.bytes;
}

/** A stereo pair is stored as whichever two of left, right, mid and side look cheapest. */
function decorrelate(
  channels: Int32Array[],
  bits: number,
): {
  code: number;
  signals: Int32Array[];
  side?: Int32Array;
} {
  // The side of 32-bit channels would need 33 bits.
  if (channels.length !== 2 || bits === 32) return { code: channels.length - 1, signals: channels };
  const [left, right] = channels;
  const mid = new Int32Array(left.length);
  const side = new Int32Array(left.length);
  for (let i = 0; i < left.length; i++) {
    mid[i] = (left[i] + right[i]) >> 1;
    side[i] = left[i] - right[i];
  }
  const [leftCost, rightCost, midCost, sideCost] = [left, right, mid, side].map(roughCost);
  const choices = [
    { code: 1, signals: [left, right], cost: leftCost + rightCost },
    { code: 8, signals: [left, side], cost: leftCost + sideCost },
    { code: 9, signals: [side, right], cost: sideCost + rightCost },
    { code: 10, signals: [mid, side], cost: midCost + sideCost },
  ];
  return { ...choices.sort((a, b) => a.cost - b.cost)[0], side };
}

/** Bits for each sample, up to a constant, judged by the second difference. */
function roughCost(samples: Int32Array): number {
  let sum = samples.length;
  for (let i = 2; i < samples.length; i++) {
    sum += Math.abs(samples[i] - 2 * samples[i - 1] + samples[i - 2]);
  }
  return Math.log2(sum);
}

/** Code 0 leaves the rate to the stream's header, which not every player reads. */
function rateField(sampleRate: number): { code: number; value?: number } {
  if (COMMON_RATES.includes(sampleRate)) return { code: COMMON_RATES.indexOf(sampleRate) + 1 };
  if (sampleRate < 2 ** 16) return { code: 13, value: sampleRate };
  if (sampleRate % 10 === 0 && sampleRate / 10 < 2 ** 16)
    return { code: 14, value: sampleRate / 10 };
  return { code: 0 };
}

/** A frame's number is coded as UTF-8 codes a character. */
function writeIndex(out: BitWriter, index: number): void {
  if (index < 0x80) return out.write(index, 8);
  let following = 1;
  while (index >= 2 ** (5 * following + 6)) following++;
  out.write((0xff << (7 - following)) | (index >> (6 * following)), 8);
  while (following-- > 0) out.write(0x80 | ((index >> (6 * following)) & 0x3f), 8);
}
