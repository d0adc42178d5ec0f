import { mpegFrames } from '../../formats/audio/mpeg-frames.ts';

interface StatedFormat {
  sampleRate: number;
  channelCount: number;
}

const AAC_RATES = [
  96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350,
];
const USUAL_RATES = [192000, 176400, ...AAC_RATES];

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
  if (isAt('ftyp', 4)) {
    // The sound track's clock, which its handler follows, usually counts samples. The rate in the
    // track's description cannot pass 16 bits, and may be half the true one for HE-AAC.
    const handler = find('hdlr\0\0\0\0\0\0\0\0soun');
    let clock = find('mdhd');
    while (find('mdhd', clock + 1) < handler) clock = find('mdhd', clock + 1);
    const clockRate = view.getUint32(clock + (bytes[clock + 4] === 1 ? 24 : 16));
    const describedRate = view.getUint16(find('stsd', handler) + 44);
    // The channel count beside this rate is 2 whatever the sound has, so only one is certain.
    return [Math.max(describedRate, USUAL_RATES.includes(clockRate) ? clockRate : 0), 1];
  }
  if (isAt('OggS', 0) || isAt('\x1aE\xdf\xa3', 0)) {
    const [opus, vorbis] = [find('OpusHead'), find('\x01vorbis')];
    // Opus always decodes at 48 kHz, whatever rate was recorded.
    if (opus < vorbis) return [48000, view.getUint8(opus + 9)];
    if (vorbis < opus) return [view.getUint32(vorbis + 12, true), view.getUint8(vorbis + 11)];
    // Matroska's element for the rate, as a float of 8 or 4 bytes.
    const [double, single] = [find('\xb5\x88\x40'), find('\xb5\x84')];
    const rate = double < Infinity ? view.getFloat64(double + 2) : view.getFloat32(single + 2);
    return [USUAL_RATES.includes(rate) ? rate : NaN, 1];
  }
  const isAacFrame = (view.getUint16(0) & 0xfff6) === 0xfff0;
  if (isAacFrame) return [AAC_RATES[(bytes[2] >> 2) & 15], 1];
  const [frame] = mpegFrames(bytes);
  return frame ? [frame.sampleRate, frame.channelCount] : [NaN, NaN];
}
