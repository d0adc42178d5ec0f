import { hash } from '../../dsp/random.ts';
import { byteSourceOf, joinBytes, latin1 } from '../byte-source.ts';
import type { PreciseReader } from './depth.ts';
import { pagesOf, readOggLinks } from './ogg-streams.ts';
import { OggWriter } from './ogg-writer.ts';
import { piecesOf } from './pcm-writer.ts';

export const VORBIS_RATE_RANGE = { lowest: 8000, highest: 192_000 };

const PIECE_LENGTH = 4096;
const HEADER_COUNT = 3;
/** The nominal kbit/s of 44.1 kHz stereo at each quality from −1 to 10. */
const STEREO_BIT_RATES = [45, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 500];

function qualityFor(bitRate: number, channelCount: number): number {
  const index = STEREO_BIT_RATES.findIndex((rate) => rate >= (channelCount === 1 ? 1.6 : 1) * bitRate);
  return index < 0 ? 10 : index - 1;
}

/** Loads libvorbis. Its stream is laid out again with `comments`, for which it has no setting. */
export async function vorbisChunks(sound: PreciseReader, bitRate: number, comments: Uint8Array): Promise<Iterable<Uint8Array>> {
  const { createOggEncoder } = await import('wasm-media-encoders');
  const encoder = await createOggEncoder();
  const channels = sound.channelCount as 1 | 2;
  encoder.configure({ sampleRate: sound.sampleRate, channels, vbrQuality: qualityFor(bitRate, channels) });
  return (function* () {
    const pieces: Uint8Array[] = [];
    for (const parts of piecesOf(sound, PIECE_LENGTH)) {
      pieces.push(encoder.encode(parts.map((samples) => new Float32Array(samples))).slice());
      yield new Uint8Array();
    }
    pieces.push(encoder.finalize());
    const file = byteSourceOf(joinBytes(pieces.splice(0)));
    const out = new OggWriter(hash(sound.length, file.size));
    const headers: Uint8Array[] = [];
    for (const { packets, position, isLast } of pagesOf(file, readOggLinks(file).links[0][0])) {
      if (headers.length === HEADER_COUNT) {
        yield out.pages(packets, packets.map(() => position), isLast);
      } else if (headers.push(...packets) === HEADER_COUNT) {
        yield out.pages([headers[0]], []);
        yield out.pages([joinBytes([latin1('\x03vorbis'), comments, Uint8Array.of(1)]), headers[2]], []);
      }
    }
  })();
}
