import { BitReader } from './bit-reader.ts';
import { flacFrameChecksum, flacHeaderChecksum } from '../checksums.ts';

// RFC 9639, section 9. Samples are held as doubles, which are exact for the 33 bits of a side
// channel and the 53 of a prediction. A value that the format forbids throws a `RangeError`.

interface FlacFrameHeader {
  length: number;
  /** Of the frame, or of its first sample if `countsSamples`. */
  number: number;
  countsSamples: boolean;
  /** Up to 7, one less than the count of independent channels; above, a kind of stereo. */
  layout: number;
  channelCount: number;
  /** Each is 0 where the frame leaves it to the stream's header. */
  sampleRate: number;
  bits: number;
  /** Where the header starts and ends, in bytes. */
  start: number;
  end: number;
}

const [LEFT_SIDE, SIDE_RIGHT, MID_SIDE] = [8, 9, 10];
/** By their codes. */
const FLAC_RATES = [
  0, 88200, 176400, 192000, 8000, 16000, 22050, 24000, 32000, 44100, 48000, 96000,
];
const DEPTHS = [0, 8, 12, 0, 16, 20, 24, 32];
const FIXED_PREDICTORS = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];

/** Null unless an intact header starts here. */
export function readFrameHeader(bytes: Uint8Array, start: number): FlacFrameHeader | null {
  if (bytes[start] !== 0xff || bytes[start + 1] >> 1 !== 0x7c) return null;
  const lengthCode = bytes[start + 2] >> 4;
  const rateCode = bytes[start + 2] & 15;
  const layout = bytes[start + 3] >> 4;
  let at = start + 4;

  // The number is coded as a character is in UTF-8.
  const leadingOnes = Math.clz32(~(bytes[at] << 24));
  let number = bytes[at++] & (0x7f >> leadingOnes);
  for (let i = 1; i < leadingOnes; i++) number = number * 64 + (bytes[at++] & 63);

  let length = lengthCode < 6 ? 144 << lengthCode : 1 << lengthCode;
  if (lengthCode === 1) length = 192;
  if (lengthCode === 6) length = bytes[at++] + 1;
  if (lengthCode === 7) length = bytes[at++] * 256 + bytes[at++] + 1;
  let sampleRate = FLAC_RATES[rateCode];
  if (rateCode === 12) sampleRate = 1000 * bytes[at++];
  if (rateCode > 12) sampleRate = (bytes[at++] * 256 + bytes[at++]) * (rateCode === 13 ? 1 : 10);

  if (lengthCode === 0 || rateCode === 15 || layout > MID_SIDE) return null;
  if (flacHeaderChecksum(bytes.subarray(start, at)) !== bytes[at]) return null;
  const format = {
    sampleRate,
    channelCount: layout < LEFT_SIDE ? layout + 1 : 2,
    bits: DEPTHS[(bytes[start + 3] >> 1) & 7],
  };
  const countsSamples = bytes[start + 1] === 0xf9;
  return { ...format, length, number, countsSamples, layout, start, end: at + 1 };
}

/** The frame's samples and where it ends in bytes, or null if it is damaged or cut short. */
export function readFrame(
  bytes: Uint8Array,
  { length, layout, channelCount, start, end: headerEnd }: FlacFrameHeader,
  depth: number,
): { channels: Float64Array[]; end: number } | null {
  const bits = new BitReader(bytes, headerEnd);
  const sideChannel = [1, 0, 1][layout - LEFT_SIDE];
  try {
    const channels = Array.from({ length: channelCount }, (_, channel) =>
      readSubframe(bits, length, channel === sideChannel ? depth + 1 : depth),
    );
    const end = bits.align();
    if (bits.unsigned(16) !== flacFrameChecksum(bytes.subarray(start, end))) return null;
    if (layout >= LEFT_SIDE) restoreLeftAndRight(channels, layout);
    const scale = 2 ** (1 - depth);
    for (const samples of channels) {
      for (let i = 0; i < length; i++) samples[i] *= scale;
    }
    return { channels, end: end + 2 };
  } catch (thrown) {
    if (thrown instanceof RangeError) return null;
    throw thrown;
  }
}

function readSubframe(bits: BitReader, length: number, depth: number): Float64Array {
  const type = bits.unsigned(7);
  const wastedBits = bits.unsigned(1) ? bits.unary() + 1 : 0;
  const width = depth - wastedBits;
  if (width < 1) throw new RangeError('No bits are left.');
  const samples = new Float64Array(length);
  const readVerbatim = (count: number): void => {
    for (let i = 0; i < count; i++) samples[i] = bits.signed(width);
  };

  if (type === 0) samples.fill(bits.signed(width));
  else if (type === 1) readVerbatim(length);
  else if (type >= 8 && type <= 12) {
    readVerbatim(type - 8);
    readResidual(bits, samples, type - 8);
    addPrediction(samples, FIXED_PREDICTORS[type - 8], 0);
  } else if (type >= 32 && type < 64) {
    const order = type - 31;
    readVerbatim(order);
    const precision = bits.unsigned(4) + 1;
    const shift = bits.signed(5);
    const weights = Array.from({ length: order }, () => bits.signed(precision));
    readResidual(bits, samples, order);
    addPrediction(samples, weights, shift);
  } else throw new RangeError('The subframe type is reserved.');

  const scale = 2 ** wastedBits;
  return wastedBits > 0 ? samples.map((sample) => sample * scale) : samples;
}

/** Rice codes, in partitions that each have their own count of low bits. */
function readResidual(bits: BitReader, samples: Float64Array, order: number): void {
  const parameterBits = 4 + bits.unsigned(2);
  const size = samples.length / 2 ** bits.unsigned(4);
  if (parameterBits > 5 || !Number.isInteger(size) || size < order) {
    throw new RangeError('The partitions do not fit.');
  }
  for (let i = order, end = size; end <= samples.length; end += size) {
    const lowBits = bits.unsigned(parameterBits);
    if (lowBits === 2 ** parameterBits - 1) {
      const width = bits.unsigned(5);
      while (i < end) samples[i++] = bits.signed(width);
    }
    while (i < end) {
      const folded = (bits.unary() << lowBits) | bits.unsigned(lowBits);
      samples[i++] = (folded >>> 1) ^ -(folded & 1);
    }
  }
}

function addPrediction(samples: Float64Array, weights: number[], shift: number): void {
  const scale = 2 ** -shift;
  for (let i = weights.length; i < samples.length; i++) {
    let sum = 0;
    for (let lag = 0; lag < weights.length; lag++) sum += weights[lag] * samples[i - 1 - lag];
    samples[i] += Math.floor(sum * scale);
  }
}

function restoreLeftAndRight([first, second]: Float64Array[], layout: number): void {
  for (let i = 0; i < first.length; i++) {
    // The mid channel is rounded down, and the side's lowest bit tells whether that lost a half.
    if (layout === MID_SIDE) first[i] += Math.ceil(second[i] / 2);
    if (layout === SIDE_RIGHT) first[i] += second[i];
    else second[i] = first[i] - second[i];
  }
}
