import { joinBytes } from '../byte-source.ts';
import { BitReader } from './bit-reader.ts';
import { foreignEncoding } from './faults.ts';
import { mpegBitRates, type MpegFrame } from './mpeg-frames.ts';

// The decoder takes only the standard bit rates, and a free one may be higher than all of them.
// But decoding is linear in the frames' spectra. So the even frames go into one standard stream and
// the odd ones into another, each with a silent frame before it whose bit reservoir takes what does
// not fit. The two streams' sounds add up to the sound of the original.

const HEADER_BYTES = 4;
const HIGHEST_RATE_CODE = 14;

interface Contents {
  header: Uint8Array;
  sideInfo: Uint8Array;
  /** The scale factors and the spectrum, wherever in the reservoir they lay. */
  mainData: Uint8Array;
}

function contentsOfFrames(bytes: Uint8Array, frames: MpegFrame[]): Contents[] {
  const parts = frames.map(({ start, end, length, channelCount }) => {
    const from = start + HEADER_BYTES + (bytes[start + 1] & 1 ? 0 : 2);
    const to = from + (length === 1152 ? [17, 32] : [9, 17])[channelCount - 1];
    return { sideInfo: bytes.subarray(from, to), room: bytes.subarray(to, end) };
  });
  const reservoir = joinBytes(parts.map(({ room }) => room));
  let offset = 0;
  return frames.map(({ start, length, channelCount }, index) => {
    const { sideInfo, room } = parts[index];
    const isMpeg1 = length === 1152;
    const fields = new BitReader(sideInfo);
    const from = offset - fields.unsigned(isMpeg1 ? 9 : 8);
    offset += room.length;
    fields.unsigned(isMpeg1 ? [9, 11][channelCount - 1] : channelCount);
    let bits = 0;
    for (let part = 0; part < (isMpeg1 ? 2 : 1) * channelCount; part++) {
      bits += fields.unsigned(12);
      fields.unsigned(isMpeg1 ? 47 : 51);
    }
    const header = bytes.subarray(start, start + HEADER_BYTES);
    // A file that was cut from a longer one lacks the data of its first frames.
    if (from < 0)
      return { header, sideInfo: new Uint8Array(sideInfo.length), mainData: new Uint8Array() };
    return { header, sideInfo, mainData: reservoir.subarray(from, from + Math.ceil(bits / 8)) };
  });
}

/** Two streams of standard frames, each one frame longer at its start than the original. */
export function standardStreams(bytes: Uint8Array, frames: MpegFrame[]): Uint8Array[][] {
  const [{ sampleRate, layer, length }] = frames;
  if (layer !== 3) throw foreignEncoding('MP2', 'a free bit rate');
  const size = Math.floor(
    (125 * mpegBitRates(sampleRate, layer)[HIGHEST_RATE_CODE - 1] * length) / sampleRate,
  );
  const mostInReservoir = length === 1152 ? 511 : 255;
  const silentFrame = (header: Uint8Array): Uint8Array => {
    const frame = new Uint8Array(size);
    frame.set([header[0], header[1] | 1, (HIGHEST_RATE_CODE << 4) | (header[2] & 12), header[3]]);
    return frame;
  };

  const contents = contentsOfFrames(bytes, frames);
  const streams = [0, 1].map(() =>
    [contents[0], ...contents].map(({ header }) => silentFrame(header)),
  );
  contents.forEach(({ sideInfo, mainData }, index) => {
    const [before, own] = streams[index % 2].slice(index, index + 2);
    const start = HEADER_BYTES + sideInfo.length;
    const excess = Math.max(mainData.length - (size - start), 0);
    if (excess > mostInReservoir) throw foreignEncoding('MP3', 'a free bit rate this high');
    before.set(mainData.subarray(0, excess), size - excess);
    own.set(sideInfo, HEADER_BYTES);
    own.set(mainData.subarray(excess), start);
    if (length === 1152)
      own.set([excess >> 1, ((excess & 1) << 7) | (sideInfo[1] & 127)], HEADER_BYTES);
    else own[HEADER_BYTES] = excess;
  });
  return streams;
}
