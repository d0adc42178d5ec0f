export interface StatedFormat {
  sampleRate: number;
  channelCount: number;
}

const MPEG_1_RATES = [44100, 48000, 32000];
/** By the two version bits of a frame: MPEG 2.5, reserved, MPEG 2, MPEG 1. */
const MPEG_RATE_DIVISORS = [4, NaN, 2, 1];

/** What the header of a compressed file says, or null if it is unknown or cut short. */
export function readStatedFormat(bytes: Uint8Array): StatedFormat | null {
  try {
    const [sampleRate, channelCount] = rateAndChannels(bytes);
    return sampleRate > 0 ? { sampleRate, channelCount } : null;
  } catch {
    return null; // The decoder has the last word.
  }
}

function rateAndChannels(bytes: Uint8Array): [number, number] {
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
    return rateAndChannels(rest.subarray(rest.findIndex((byte) => byte !== 0)));
  }
  if (isAt('RIFF', 0)) {
    const format = find('fmt ');
    return [view.getUint32(format + 12, true), view.getUint16(format + 10, true)];
  }
  if (isAt('fLaC', 0)) return [view.getUint32(18) >>> 12, ((bytes[20] >> 1) & 7) + 1];
  // The channel count beside this rate is 2 whatever the sound has, so only one is certain.
  if (isAt('ftyp', 4)) return [view.getUint16(find('mp4a', find('stsd')) + 28), 1];
  if (isAt('OggS', 0) || isAt('\x1aE\xdf\xa3', 0)) {
    const [opus, vorbis] = [find('OpusHead'), find('\x01vorbis')];
    // Opus always decodes at 48 kHz, whatever rate was recorded.
    if (opus < vorbis) return [48000, view.getUint8(opus + 9)];
    return [view.getUint32(vorbis + 12, true), view.getUint8(vorbis + 11)];
  }
  const isMpegFrame = view.getUint16(0) >>> 5 === 0x7ff && (bytes[1] & 0b110) !== 0;
  if (!isMpegFrame) return [NaN, NaN];
  const rate = MPEG_1_RATES[(bytes[2] >> 2) & 3] / MPEG_RATE_DIVISORS[(bytes[1] >> 3) & 3];
  return [rate, bytes[3] >> 6 === 3 ? 1 : 2];
}
