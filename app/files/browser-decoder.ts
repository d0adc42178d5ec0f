import { InputError } from '../../dsp/input-error.ts';
import type { DecodedSound } from './open.ts';

const FALLBACK_RATE = 48000;
const MPEG_1_RATES = [44100, 48000, 32000];
/** By the two version bits of a frame: MPEG 2.5, reserved, MPEG 2, MPEG 1. */
const MPEG_RATE_DIVISORS = [4, NaN, 2, 1];

/** The browser resamples to its context's rate, so the context gets the rate the file states. */
export async function decodeInBrowser(bytes: Uint8Array<ArrayBuffer>): Promise<DecodedSound> {
  const statedRate = readStatedRate(bytes);
  const sampleRate = statedRate ?? FALLBACK_RATE;
  try {
    const buffer = await new OfflineAudioContext(1, 1, sampleRate).decodeAudioData(bytes.buffer);
    const channels = Array.from({ length: buffer.numberOfChannels }, (_, channel) =>
      buffer.getChannelData(channel),
    );
    const warnings = statedRate ? [] : ['Its sample rate is unknown, so it opened at 48 kHz.'];
    return { sound: { sampleRate, channels }, warnings };
  } catch {
    throw new InputError(
      'It is not audio that this browser can read. Choose a WAV, FLAC, MP3, Ogg or M4A file.',
    );
  }
}

function readStatedRate(bytes: Uint8Array): number | null {
  try {
    const rate = rateInHeader(bytes);
    return rate > 0 ? rate : null;
  } catch {
    return null; // The header is cut short. The decoder has the last word.
  }
}

function rateInHeader(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isAt = (text: string, at: number): boolean =>
    [...text].every((letter, i) => bytes[at + i] === letter.charCodeAt(0));
  const find = (text: string, from = 0): number => {
    let at = bytes.indexOf(text.charCodeAt(0), from);
    while (at >= 0 && !isAt(text, at)) at = bytes.indexOf(text.charCodeAt(0), at + 1);
    return at < 0 ? Infinity : at;
  };

  if (isAt('ID3', 0)) {
    const tagSize = bytes.subarray(6, 10).reduce((size, byte) => size * 128 + byte, 0);
    const rest = bytes.subarray(10 + tagSize);
    return rateInHeader(rest.subarray(rest.findIndex((byte) => byte !== 0)));
  }
  if (isAt('RIFF', 0)) return view.getUint32(find('fmt ') + 12, true);
  if (isAt('fLaC', 0)) return view.getUint32(18) >>> 12;
  if (isAt('ftyp', 4)) return view.getUint16(find('mp4a', find('stsd')) + 28);
  if (isAt('OggS', 0) || isAt('\x1aE\xdf\xa3', 0)) {
    // Opus always decodes at 48 kHz, whatever rate was recorded.
    const vorbis = find('\x01vorbis');
    return find('OpusHead') < vorbis ? 48000 : view.getUint32(vorbis + 12, true);
  }
  const isMpegFrame = view.getUint16(0) >>> 5 === 0x7ff && (bytes[1] & 0b110) !== 0;
  if (!isMpegFrame) return NaN;
  return MPEG_1_RATES[(bytes[2] >> 2) & 3] / MPEG_RATE_DIVISORS[(bytes[1] >> 3) & 3];
}
