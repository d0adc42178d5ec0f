import { bigEndian, joinBytes, latin1 } from '../byte-source.ts';
import type { PreciseReader } from './depth.ts';
import { mpegBitRates, mpegFrames } from './mpeg-frames.ts';
import { piecesOf } from './pcm-writer.ts';

export const MP3_RATES = [8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000] as const;

const LAME_DELAY = 576;
const PIECE_LENGTH = 4608;
/** The Xing fields with LAME's extension. */
const SUMMARY_BYTES = 156;
/** The flags for the count of frames, the count of bytes, the seek table and the quality. */
const ALL_FIELDS = 15;

/** The nearest constant bit rate that LAME has at this sample rate, in kbit/s. */
export function mp3BitRate(sampleRate: number, wanted: number): number {
  const rates = mpegBitRates(sampleRate, 3).filter(
    (rate) => rate !== 144 && (sampleRate >= 16000 || rate <= 64),
  );
  return rates.reduce((best, rate) =>
    Math.abs(rate - wanted) <= Math.abs(best - wanted) ? rate : best,
  );
}

/** CRC-16 with the lowest bit first, as LAME's extension has it. */
function lameChecksum(bytes: Uint8Array, start = 0): number {
  let remainder = start;
  for (let at = 0; at < bytes.length; at++) {
    remainder ^= bytes[at];
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xa001 : 0);
  }
  return remainder;
}

/** The silent first frame that states the delay and the padding, which the library leaves out. */
function summaryFrame(
  pieces: Uint8Array[],
  length: number,
  bitRate: number,
  checksum: number,
): Uint8Array {
  const head = joinBytes(pieces.slice(0, 4));
  const [{ sampleRate, channelCount, length: frameLength }] = mpegFrames(head);
  const sizeAt = (rate: number): number => (125 * rate * frameLength) / sampleRate;
  const byteCount = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const frameCount = Math.round(byteCount / sizeAt(bitRate));
  const mark = 4 + (frameLength === 1152 ? [17, 32] : [9, 17])[channelCount - 1];
  const rates = mpegBitRates(sampleRate, 3);
  const code = rates.findIndex((rate) => rate >= bitRate && sizeAt(rate) >= mark + SUMMARY_BYTES);
  const frame = new Uint8Array(Math.floor(sizeAt(rates[code])));
  frame.set([head[0], head[1], ((code + 1) << 4) | (head[2] & 12), head[3] & 0xcf]);

  const total = frame.length + byteCount;
  const padding = frameCount * frameLength - LAME_DELAY - length;
  const summary = joinBytes([
    latin1('Info'),
    bigEndian(4, ALL_FIELDS, frameCount, total),
    Uint8Array.from({ length: 100 }, (_, percent) => 2.56 * percent),
    bigEndian(4, 0),
    // The encoder, a constant bit rate, no low-pass or replay gain stated, and the bit rate.
    latin1('LAME3.100\x01'),
    new Uint8Array(10),
    Uint8Array.of(Math.min(bitRate, 255)),
    bigEndian(3, LAME_DELAY * 4096 + padding),
    bigEndian(4, 0, total),
    bigEndian(2, checksum),
  ]);
  frame.set(summary, mark);
  const end = mark + summary.length;
  frame.set(bigEndian(2, lameChecksum(frame.subarray(0, end))), end);
  return frame;
}

/** Loads LAME. The first pieces are empty, since the summary needs all the frames and goes first. */
export async function mp3Chunks(
  sound: PreciseReader,
  bitRate: number,
  tag: Uint8Array,
): Promise<Iterable<Uint8Array>> {
  const { createMp3Encoder } = await import('wasm-media-encoders');
  const encoder = await createMp3Encoder();
  const { sampleRate, channelCount: channels } = sound;
  encoder.configure({
    sampleRate,
    outputSampleRate: sampleRate,
    channels,
    bitrate: bitRate,
  } as Parameters<typeof encoder.configure>[0]);
  return (function* () {
    const pieces: Uint8Array[] = [];
    let checksum = 0;
    const keep = (lent: Uint8Array): void => {
      if (lent.length > 0) pieces.push(lent.slice());
      checksum = lameChecksum(lent, checksum);
    };
    for (const parts of piecesOf(sound, PIECE_LENGTH)) {
      keep(encoder.encode(parts.map((samples) => new Float32Array(samples))));
      yield new Uint8Array();
    }
    keep(encoder.finalize());
    yield tag;
    yield summaryFrame(pieces, sound.length, bitRate, checksum);
    yield* pieces;
  })();
}
