import { hash } from '../../dsp/random.ts';
import { joinBytes, latin1, littleEndian } from '../byte-source.ts';
import { VORBIS_ORDERS } from '../metadata/channel-layouts.ts';
import type { PreciseReader } from './depth.ts';
import { OggWriter } from './ogg-writer.ts';

export const OPUS_RATE = 48_000;

const FRAME_LENGTH = 960;
const FRAMES_PER_PAGE = 25;
/** The most that one frame holds. */
const LARGEST_PACKET_BYTES = 1276;
const BIT_RATES_PER_CHANNEL = { lowest: 6, highest: 256 };
/** The channels of each surround layout that are coded as pairs, in the order of WAV. */
const PAIRS: Record<number, number[][] | undefined> = {
  2: [[0, 1]],
  3: [[0, 1]],
  4: [
    [0, 1],
    [2, 3],
  ],
  5: [
    [0, 1],
    [3, 4],
  ],
  6: [
    [0, 1],
    [4, 5],
  ],
  7: [
    [0, 1],
    [5, 6],
  ],
  8: [
    [0, 1],
    [6, 7],
    [4, 5],
  ],
};

function sizeField(size: number): number[] {
  return size < 252 ? [size] : [252 + (size & 3), (size - 252) >> 2];
}

/** Every stream's packet but the last states its own size (RFC 6716, appendix B). */
function selfDelimited(packet: Uint8Array): Uint8Array {
  if ((packet[0] & 3) !== 0) throw new Error('The Opus encoder gave a packet of several frames.');
  return joinBytes([Uint8Array.of(packet[0], ...sizeField(packet.length - 1)), packet.subarray(1)]);
}

/**
 * Loads libopus, and encodes a sound at 48 kHz as Ogg Opus (RFC 7845). Channels that are not
 * `isSurround` in one of Ogg's layouts are coded one by one, with no speakers named.
 */
export async function opusChunks(
  sound: PreciseReader,
  { bitRate, isSurround, comments }: { bitRate: number; isSurround: boolean; comments: Uint8Array },
): Promise<Iterable<Uint8Array>> {
  const { createEncoder } = await import('libopus-wasm');
  const { channelCount, length } = sound;
  const all = Array.from({ length: channelCount }, (_, channel) => channel);
  const pairs = ((isSurround || channelCount === 2) && PAIRS[channelCount]) || [];
  const streams = [
    ...pairs,
    ...all.filter((channel) => !pairs.flat().includes(channel)).map((channel) => [channel]),
  ];
  const { lowest, highest } = BIT_RATES_PER_CHANNEL;
  const share = Math.round(1000 * Math.min(Math.max(bitRate / channelCount, lowest), highest));
  const encoders = await Promise.all(
    streams.map(({ length: count }) =>
      createEncoder({
        channels: count as 1 | 2,
        sampleRate: OPUS_RATE,
        bitrate: share * count,
        vbr: true,
      }),
    ),
  );
  const preSkip = encoders[0].getLookahead();

  const table = new Uint8Array(channelCount);
  const places = (isSurround && VORBIS_ORDERS[channelCount]) || all;
  streams.flat().forEach((channel, decoded) => (table[places[channel]] = decoded));
  const mapping =
    channelCount <= 2 ? [0] : [isSurround ? 1 : 255, streams.length, pairs.length, ...table];
  const head = joinBytes([
    latin1('OpusHead\x01'),
    Uint8Array.of(channelCount),
    littleEndian(2, preSkip),
    littleEndian(4, OPUS_RATE),
    littleEndian(2, 0),
    Uint8Array.from(mapping),
  ]);

  function packetAt(channels: Float64Array[], offset: number): Uint8Array {
    return joinBytes(
      streams.map((own, index) => {
        const interleaved = new Float32Array(FRAME_LENGTH * own.length);
        for (const [slot, channel] of own.entries()) {
          for (let i = 0; i < FRAME_LENGTH; i++)
            interleaved[i * own.length + slot] = channels[channel][offset + i];
        }
        const packet = encoders[index].encodeFloat(interleaved, {
          maxPacketBytes: LARGEST_PACKET_BYTES,
        });
        return index < streams.length - 1 ? selfDelimited(packet) : packet;
      }),
    );
  }

  return (function* () {
    try {
      const out = new OggWriter(hash(length, comments.length));
      yield out.pages([head], []);
      yield out.pages([joinBytes([latin1('OpusTags'), comments])], []);
      const [total, step] = [length + preSkip, FRAME_LENGTH * FRAMES_PER_PAGE];
      for (let start = 0; start < total; start += step) {
        const channels = all.map(() => new Float64Array(step));
        if (start < length)
          channels.forEach((samples, channel) =>
            sound.read(channel, start, samples.subarray(0, length - start)),
          );
        const count = Math.min(Math.ceil((total - start) / FRAME_LENGTH), FRAMES_PER_PAGE);
        const offsets = Array.from({ length: count }, (_, frame) => frame * FRAME_LENGTH);
        const ends = offsets.map((offset) => Math.min(start + offset + FRAME_LENGTH, total));
        yield out.pages(
          offsets.map((offset) => packetAt(channels, offset)),
          ends,
          start + step >= total,
        );
      }
    } finally {
      for (const encoder of encoders) encoder.free();
    }
  })();
}
