import { hash } from '../../dsp/random.ts';
import { byteSourceOf, joinBytes, latin1 } from '../byte-source.ts';
import type { PreciseReader } from './depth.ts';
import { oggCodecOf } from './ogg-codecs.ts';
import { pagesOf, readOggLinks, type OggPage } from './ogg-streams.ts';
import { OggWriter } from './ogg-writer.ts';
import { piecesOf } from './pcm-writer.ts';

export const VORBIS_RATE_RANGE = { lowest: 8000, highest: 192_000 };

const PIECE_LENGTH = 4096;
const HEADER_COUNT = 3;
/** These get a page of their own. ffmpeg misjudges the padding of a stream with only one page of sound. */
const LEAD_PACKETS = 2;
/** The nominal kbit/s of 44.1 kHz stereo at each quality from −1 to 10. */
const STEREO_BIT_RATES = [45, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 500];

function qualityFor(bitRate: number, channelCount: number): number {
  const index = STEREO_BIT_RATES.findIndex(
    (rate) => rate >= (channelCount === 1 ? 1.6 : 1) * bitRate,
  );
  return index < 0 ? 10 : index - 1;
}

/** Loads libvorbis. Its stream is laid out again with `comments`, for which it has no setting. */
export async function vorbisChunks(
  sound: PreciseReader,
  bitRate: number,
  comments: Uint8Array,
): Promise<Iterable<Uint8Array>> {
  const { createOggEncoder } = await import('wasm-media-encoders');
  const encoder = await createOggEncoder();
  const channels = sound.channelCount as 1 | 2;
  encoder.configure({
    sampleRate: sound.sampleRate,
    channels,
    vbrQuality: qualityFor(bitRate, channels),
  });
  const encodePiece = (parts: Float64Array[]): Uint8Array =>
    encoder.encode(parts.map((samples) => new Float32Array(samples))).slice();

  // The start is encoded at once, up to the first page of sound, since a decoder has to measure it.
  const input = piecesOf(sound, PIECE_LENGTH);
  const pieces: Uint8Array[] = [];
  let isFinished = false;
  function encodeMore(): void {
    const { done, value } = input.next();
    pieces.push(done ? encoder.finalize() : encodePiece(value));
    isFinished = Boolean(done);
  }
  let start: Uint8Array[] = [];
  while (!isFinished && start.length < HEADER_COUNT + LEAD_PACKETS) {
    encodeMore();
    if (pieces.at(-1)?.length) start = [...pagesIn(pieces)].flatMap(({ packets }) => packets);
  }
  const decoder = await oggCodecOf(start).load();
  const lead = await decoder.decode(start.slice(HEADER_COUNT, HEADER_COUNT + LEAD_PACKETS));
  decoder.free();

  return (function* () {
    while (!isFinished) {
      encodeMore();
      yield new Uint8Array();
    }
    const out = new OggWriter(hash(sound.length, comments.length));
    yield out.pages([start[0]], []);
    yield out.pages([joinBytes([latin1('\x03vorbis'), comments, Uint8Array.of(1)]), start[2]], []);
    let count = 0;
    for (const { packets, position, isLast } of pagesIn(pieces)) {
      const isFirst = count === HEADER_COUNT;
      count += packets.length;
      if (count <= HEADER_COUNT) continue;
      if (isFirst && packets.length > LEAD_PACKETS) {
        yield out.pages(packets.splice(0, LEAD_PACKETS), [0, lead.channels[0].length]);
      }
      yield out.pages(
        packets,
        packets.map(() => position),
        isLast,
      );
    }
  })();
}

function pagesIn(pieces: Uint8Array[]): Iterable<OggPage> {
  const file = byteSourceOf(joinBytes(pieces));
  return pagesOf(file, readOggLinks(file).links[0][0]);
}
