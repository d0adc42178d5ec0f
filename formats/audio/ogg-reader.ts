import { byteSourceOf, joinBytes, tagAt, type ByteSource } from '../byte-source.ts';
import { SoundCollector, type Allocate, type DecodedSound } from './decoded-sound.ts';
import { damaged, ENDS_EARLY, foreignEncoding, FORMAT_CHANGES, PARTS_DAMAGED } from './faults.ts';
import { decodeFlac } from './flac-reader.ts';
import { oggCodecOf, type OggCodec } from './ogg-codecs.ts';
import { readOggStreams, type OggStream } from './ogg-streams.ts';
import { checkSize } from '../size-limit.ts';

const PACKETS_PER_PIECE = 64;
/** The longest packet of either codec: 120 ms of Opus. */
const MOST_SAMPLES_PER_PACKET = 5760;
/** Ogg FLAC puts so many bytes before what is otherwise a plain FLAC file. */
const FLAC_PREFIX_BYTES = 9;

/** Decodes Vorbis, Opus or FLAC. Lossy streams of one format that follow each other are joined. */
export async function decodeOgg(file: ByteSource, allocate: Allocate): Promise<DecodedSound> {
  const streams = readOggStreams(file.read(0, file.size)).filter(({ packets }) => packets.length);
  if (streams.length === 0) throw damaged('Ogg', 'its format is not stated');
  const flac = streams.find(({ packets }) => tagAt(packets[0], 0, 5) === '\x7fFLAC');
  if (flac) {
    const plain = byteSourceOf(joinBytes(flac.packets).subarray(FLAC_PREFIX_BYTES));
    const { sound, warnings } = decodeFlac(plain, allocate);
    if (warnings.length === 0 && flac.hasHoles) warnings.push(PARTS_DAMAGED);
    if (warnings.length === 0 && !flac.hasEnd) warnings.push(ENDS_EARLY);
    return { sound, warnings };
  }

  let sound: SoundCollector | undefined;
  const warnings = new Set<string>();
  for (const stream of streams) {
    const codec = oggCodecOf(stream.packets);
    if (!codec) continue;
    sound ??= new SoundCollector(codec.sampleRate, codec.channelCount);
    if (codec.sampleRate !== sound.sampleRate || codec.channelCount !== sound.channelCount) {
      warnings.add(FORMAT_CHANGES);
      break;
    }
    const isIntact = await decodeStream(stream, codec, sound);
    if (!isIntact || stream.hasHoles) warnings.add(PARTS_DAMAGED);
    if (!stream.hasEnd) warnings.add(ENDS_EARLY);
  }
  if (!sound) throw foreignEncoding('Ogg', 'not Vorbis, Opus or FLAC');
  return sound.finish(warnings, allocate);
}

/** Adds a stream's samples to `sound`, and tells whether every packet decoded. */
async function decodeStream(
  { packets, marks }: OggStream,
  codec: OggCodec,
  sound: SoundCollector,
): Promise<boolean> {
  const first = marks.at(0) ?? { position: 0, packetCount: 0 };
  const statedSpan = (marks.at(-1)?.position ?? 0) - first.position;
  if (statedSpan <= packets.length * MOST_SAMPLES_PER_PACKET) {
    checkSize({ ...codec, length: statedSpan });
  }

  const start = sound.length;
  let decoded = 0;
  /** The position of the first decoded sample: not 0 in a stream cut from a longer one. */
  let origin = 0;
  let isIntact = true;
  const decoder = await codec.load();
  try {
    for (let at = codec.headerCount, end; at < packets.length; at = end) {
      end = Math.min(at + PACKETS_PER_PIECE, at < first.packetCount ? first.packetCount : Infinity);
      const piece = await decoder.decode(packets.slice(at, end));
      const skipped = Math.max(codec.preSkip - decoded, 0);
      sound.add(piece.channels.map((samples) => samples.subarray(skipped)));
      decoded += piece.channels[0]?.length ?? 0;
      isIntact &&= piece.isIntact;
      if (end === first.packetCount) origin = Math.max(first.position - decoded, 0);
    }
  } finally {
    decoder.free();
  }
  // Only the last packet holds padding, so a position that would cut more than that is false.
  const length = first.position + statedSpan - origin;
  if (marks.length > 0 && decoded - length <= MOST_SAMPLES_PER_PACKET) {
    sound.shortenTo(start + Math.max(length - codec.preSkip, 0));
  }
  return isIntact;
}
