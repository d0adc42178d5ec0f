import { fromDb } from '../../dsp/decibels.ts';
import { tagAt, viewOf } from '../byte-source.ts';
import { oggChannelMask, VORBIS_ORDERS } from '../metadata/channel-layouts.ts';
import { checkPlausible, damaged, foreignEncoding } from './faults.ts';

/** A lossy codec, as the first packets of a stream describe it. */
interface OggCodec {
  sampleRate: number;
  channelCount: number;
  channelMask?: number;
  headerCount: number;
  /** Samples at the start that only bring the decoder up to speed. */
  preSkip: number;
  /** Fetches the decoder, which is too large to load with the page. */
  load(): Promise<PacketDecoder>;
}

interface PacketDecoder {
  decode(packets: Uint8Array[]): Promise<{ channels: Float32Array[]; isIntact: boolean }>;
  free(): void;
}

/** The Opus decoder's room for a packet, for each channel. */
const OPUS_BUFFER_BYTES = 3840;

function inWavOrder<Channel>(channels: Channel[]): Channel[] {
  return VORBIS_ORDERS[channels.length]?.map((place) => channels[place]) ?? channels;
}

/** `packets` are the first of a Vorbis or Opus stream. */
export function oggCodecOf(packets: Uint8Array[]): OggCodec {
  return tagAt(packets[0], 0, 8) === 'OpusHead' ? opus(packets[0]) : vorbis(packets);
}

function vorbis([head, ...rest]: Uint8Array[]): OggCodec {
  // Comments may be long and lost, so the code books are found by their mark.
  const setupIndex = rest.slice(0, 2).findIndex((packet) => tagAt(packet, 0, 7) === '\x05vorbis');
  if (head.length < 30 || setupIndex < 0) throw damaged('Vorbis', 'its format is not stated');
  const sampleRate = viewOf(head).getUint32(12, true);
  checkPlausible('Vorbis', sampleRate, head[11]);

  async function load(): Promise<PacketDecoder> {
    const { OggVorbisDecoder } = await import('@wasm-audio-decoders/ogg-vorbis');
    const decoder = new OggVorbisDecoder();
    await decoder.ready;
    const header = { vorbisSetup: rest[setupIndex] };
    // The decoder takes pages, and reads only these of their fields.
    const pageOf = (data: Uint8Array, packets: Uint8Array[]): never =>
      ({ data, codecFrames: packets.map((packet) => ({ data: packet, header })) }) as never;
    await decoder.decodeOggPages([pageOf(head, [])]);
    return {
      async decode(packets) {
        const { channelData, errors } = await decoder.decodeOggPages([
          pageOf(new Uint8Array(), packets),
        ]);
        return { channels: inWavOrder(channelData), isIntact: errors.length === 0 };
      },
      free: () => decoder.free(),
    };
  }
  return {
    sampleRate,
    channelCount: head[11],
    channelMask: oggChannelMask(head[11]),
    headerCount: setupIndex + 2,
    preSkip: 0,
    load,
  };
}

/** RFC 7845, section 5.1. Opus always decodes at 48 kHz, whatever rate was recorded. */
function opus(head: Uint8Array): OggCodec {
  const [channelCount, family] = [head[9], head[18]];
  if (family === 3) throw foreignEncoding('Ogg', 'Opus with a demixing matrix');
  if (family === 0 ? channelCount > 2 : !(head.length >= 21 + channelCount)) {
    throw damaged('Opus', 'its channels are not described');
  }
  checkPlausible('Opus', 48000, channelCount);
  const preSkip = viewOf(head).getUint16(10, true);
  const gain = fromDb(viewOf(head).getInt16(16, true) / 256);
  const mapping = family !== 0 && {
    streamCount: head[19],
    coupledStreamCount: head[20],
    channelMappingTable: [...head.subarray(21, 21 + channelCount)],
  };

  async function load(): Promise<PacketDecoder> {
    const { OpusDecoder } = await import('opus-decoder');
    const decoder = new OpusDecoder({ channels: channelCount, ...mapping });
    await decoder.ready;
    return {
      async decode(packets) {
        const fitting = packets.filter(({ length }) => length <= OPUS_BUFFER_BYTES * channelCount);
        const { channelData, errors } = decoder.decodeFrames(fitting);
        const channels =
          gain === 1
            ? channelData
            : channelData.map((samples) => samples.map((sample) => sample * gain));
        return {
          channels: family === 1 ? inWavOrder(channels) : channels,
          isIntact: errors.length === 0 && fitting.length === packets.length,
        };
      },
      free: () => decoder.free(),
    };
  }
  return {
    sampleRate: 48000,
    channelCount,
    channelMask: family === 1 ? oggChannelMask(channelCount) : undefined,
    headerCount: 2,
    preSkip,
    load,
  };
}
