import { buffered, tagAt, type ByteSource } from '../byte-source.ts';
import { flacChannelMask } from '../metadata/channel-layouts.ts';
import { MetadataCollector } from '../metadata/collector.ts';
import { readFlacBlock } from '../metadata/flac.ts';
import { readTrailingTags } from '../metadata/trailing-tags.ts';
import { readVorbisComments } from '../metadata/vorbis-comments.ts';
import { strayWarnings } from './chunks.ts';
import {
  damaged,
  ENDS_EARLY,
  foreignEncoding,
  PARTS_DAMAGED,
  trackLeftOut,
  VIDEO_LEFT_OUT,
} from './faults.ts';
import { FlacStream } from './flac-reader.ts';
import { oggCodecOf } from './ogg-codecs.ts';
import { pagesOf, readOggLinks, type OggStream } from './ogg-streams.ts';
import type { SoundCollector } from './sound-collector.ts';

/** The longest packet of either lossy codec: 120 ms of Opus. */
const MOST_SAMPLES_PER_PACKET = 5760;
const MOST_PACKETS_PER_PAGE = 255;
/** Ogg FLAC puts so many bytes before what is otherwise the start of a plain FLAC file. */
const FLAC_PREFIX_BYTES = 9;

/** By the start of a stream's first packet. */
const KINDS = Object.entries({
  '\x01vorbis': 'Vorbis',
  OpusHead: 'Opus',
  '\x7fFLAC': 'Ogg FLAC',
  Speex: 'Speex',
  fLaC: 'early Ogg FLAC',
  'PCM  ': 'Ogg PCM',
  CELT: 'CELT',
  '\x01audio': 'OGM audio',
  '\x80theora': 'video',
  '\x01video': 'video',
  OVP80: 'video',
  BBCD: 'video',
});
const DECODED_KINDS = ['Vorbis', 'Opus', 'Ogg FLAC'];

interface Track {
  stream: OggStream;
  kind: string;
  /** Its first three packets, which hold all that a lossy codec needs to start. */
  headers: Uint8Array[];
}

/** Decodes Vorbis, Opus or FLAC. Streams that follow each other are joined. */
export async function decodeOgg(
  unbuffered: ByteSource,
  sound: SoundCollector,
  found: MetadataCollector,
): Promise<void> {
  const file = buffered(unbuffered);
  const { links, hasStrayPages, end } = readOggLinks(file);
  if (links.length === 0) throw damaged('Ogg', 'its format is not stated');
  if (hasStrayPages) sound.warnings.add(PARTS_DAMAGED);
  let hasSound = false;
  for (const link of links) {
    const tracks = link.flatMap((stream) => trackOf(file, stream));
    const [track, ...others] = tracks.filter(({ kind }) => kind !== 'video');
    if (tracks.some(({ kind }) => kind === 'video')) sound.warnings.add(VIDEO_LEFT_OUT);
    if (!track) continue;
    if (!DECODED_KINDS.includes(track.kind)) throw foreignEncoding('Ogg', track.kind);
    others.forEach((other, index) => sound.warnings.add(trackLeftOut(index + 2, detailsOf(other))));

    const own = hasSound ? new MetadataCollector() : found;
    own.format = track.kind;
    if (track.kind === 'Ogg FLAC') decodeFlacTrack(file, track, sound, own);
    else await decodeLossyTrack(file, track, sound, own);
    if (hasSound) found.addJoined(own);
    hasSound = true;
  }
  if (!hasSound) throw foreignEncoding('Ogg', 'not Vorbis, Opus or FLAC');
  const rest = { ...file, size: readTrailingTags(file, found) };
  if (sound.warnings.has(ENDS_EARLY)) return;
  for (const warning of strayWarnings(rest, end)) sound.warnings.add(warning);
}

/** Nothing for a stream that is neither sound nor video, such as an index. */
function trackOf(file: ByteSource, stream: OggStream): Track[] {
  const headers: Uint8Array[] = [];
  for (const { packets } of pagesOf(file, stream)) {
    if (headers.push(...packets) >= 3) break;
  }
  const start = headers.length > 0 ? tagAt(headers[0], 0, 8) : '';
  const kind = KINDS.find(([mark]) => start.startsWith(mark))?.[1];
  return kind ? [{ stream, kind, headers: headers.slice(0, 3) }] : [];
}

function readComments({ headers: [, packet], kind }: Track, found: MetadataCollector): void {
  if (!packet) return;
  if (kind === 'Ogg FLAC') return readFlacBlock(packet[0] & 127, packet.subarray(4), found);
  const mark = ['\x03vorbis', 'OpusTags'].find((each) => tagAt(packet, 0, each.length) === each);
  if (mark) readVorbisComments(packet.subarray(mark.length), found);
}

function detailsOf(track: Track): (string | undefined)[] {
  const found = new MetadataCollector();
  readComments(track, found);
  const title = found.value('TITLE');
  return [track.kind, title && `“${title}”`, found.value('LANGUAGE')];
}

function decodeFlacTrack(
  file: ByteSource,
  { stream, headers }: Track,
  sound: SoundCollector,
  found: MetadataCollector,
): void {
  const flac = new FlacStream(headers[0].subarray(FLAC_PREFIX_BYTES), file.size, sound);
  found.channelMask = flacChannelMask(flac.info.channelCount);
  let [bytesLost, hasEnd, isFirst] = [0, false, true];
  for (const { packets, followsHole, isLast } of pagesOf(file, stream)) {
    if (followsHole) bytesLost = file.size;
    for (const packet of packets) {
      if (packet[0] === 0xff)
        bytesLost = flac.addFrame(packet, bytesLost) ? 0 : bytesLost + packet.length;
      else if (!isFirst && packet.length > 0)
        readFlacBlock(packet[0] & 127, packet.subarray(4), found);
      isFirst = false;
    }
    if (bytesLost > 0 || followsHole) sound.warnings.add(PARTS_DAMAGED);
    hasEnd = isLast;
  }
  if (flac.end() && !hasEnd) sound.warnings.add(ENDS_EARLY);
}

async function decodeLossyTrack(
  file: ByteSource,
  track: Track,
  sound: SoundCollector,
  found: MetadataCollector,
): Promise<void> {
  const { stream } = track;
  const codec = oggCodecOf(track.headers);
  found.channelMask = codec.channelMask;
  readComments(track, found);
  sound.begin(codec);

  const start = sound.length;
  let [headersLeft, toSkip, decoded, byteCount, hasEnd] = [
    codec.headerCount,
    codec.preSkip,
    0,
    0,
    false,
  ];
  /** The position of the first decoded sample: not 0 in a stream cut from a longer one. */
  let origin: number | undefined;
  const decoder = await codec.load();
  try {
    for (const { packets, position, isLast, followsHole } of pagesOf(file, stream)) {
      const audio = packets.slice(headersLeft);
      headersLeft -= packets.length - audio.length;
      hasEnd = isLast;
      if (followsHole && decoded > 0) sound.warnings.add(PARTS_DAMAGED);
      if (audio.length === 0) continue;
      const { channels, isIntact } = await decoder.decode(audio);
      if (!isIntact) sound.warnings.add(PARTS_DAMAGED);
      const count = channels[0]?.length ?? 0;
      decoded += count;
      byteCount += audio.reduce((sum, packet) => sum + packet.length, 0);
      if (origin === undefined && position > 0) {
        // A first page of Vorbis that states less than it holds asks for its start to be cut, unless it is
        // also the last.
        origin =
          isLast || track.kind === 'Opus' ? Math.max(position - decoded, 0) : position - decoded;
        toSkip += Math.max(-origin, 0);
        if (followsHole && origin > 0) sound.warnings.add(PARTS_DAMAGED);
        const rest = stream.lastPosition - position;
        const most = stream.pages.length * MOST_PACKETS_PER_PAGE * MOST_SAMPLES_PER_PACKET;
        if (rest > 0 && rest <= most) sound.expect(rest);
      }
      sound.add(channels.map((samples) => samples.subarray(toSkip)));
      toSkip = Math.max(toSkip - count, 0);
    }
  } finally {
    decoder.free();
  }
  if (!hasEnd) sound.warnings.add(ENDS_EARLY);
  // Only the last packet holds padding, so a position that would cut more than that is false.
  const padding = decoded - (stream.lastPosition - (origin ?? 0));
  if (hasEnd && padding > 0 && padding <= MOST_SAMPLES_PER_PACKET) {
    sound.shortenTo(Math.max(sound.length - padding, start));
  }
  if (decoded > 0) found.bitRate = Math.round((byteCount * codec.sampleRate) / (125 * decoded));
}
