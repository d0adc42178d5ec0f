import {
  ADTS,
  BlobSource,
  EncodedPacketSink,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  WEBM,
  type InputAudioTrack,
  type MetadataTags,
} from 'mediabunny';
import type { SoundShape } from '../../dsp/sound.ts';
import { trackLeftOut, VIDEO_LEFT_OUT } from '../../formats/audio/faults.ts';
import type { MetadataCollector } from '../../formats/metadata/collector.ts';

/** Enough for a decoder to notice spectral band replication, which headers may not state. */
const TRIAL_PACKETS = 16;
const PICTURE_ROLES = { coverFront: 3, coverBack: 4, unknown: 0 };
const TAG_NAMES = {
  title: 'TITLE',
  artist: 'ARTIST',
  album: 'ALBUM',
  albumArtist: 'ALBUMARTIST',
  trackNumber: 'TRACKNUMBER',
  tracksTotal: 'TRACKTOTAL',
  discNumber: 'DISCNUMBER',
  discsTotal: 'DISCTOTAL',
  beatsPerMinute: 'BPM',
  genre: 'GENRE',
  lyrics: 'LYRICS',
  comment: 'COMMENT',
  description: 'DESCRIPTION',
} as const;
/** MP4's names for fields that the library leaves as they are. */
const RAW_NAMES = new Map([
  ['©wrt', 'COMPOSER'],
  ['cprt', 'COPYRIGHT'],
  ['©grp', 'GROUPING'],
  ['©day', 'DATE'],
]);
const CONTAINER_TAG =
  /^(©too|major_brand|minor_version|compatible_brands|encoder|duration|iTun.*)$/i;

export interface Probe extends SoundShape {
  warnings: string[];
}

/**
 * The first sound track of an MP4, QuickTime, Matroska or ADTS file, or null for another. Its length
 * comes from its packets and its rate from a decoder, so no header can understate either.
 */
export async function probeContainer(file: Blob, found: MetadataCollector): Promise<Probe | null> {
  const input = new Input({
    source: new BlobSource(file),
    formats: [MP4, QTFF, WEBM, MATROSKA, ADTS],
  });
  try {
    const [track, ...others] = await input.getAudioTracks();
    if (!track) return null;
    const warnings = (await input.getVideoTracks()).length > 0 ? [VIDEO_LEFT_OUT] : [];
    for (const [index, other] of others.entries()) {
      const [codec, name, language] = await Promise.all([
        other.getCodec(),
        other.getName(),
        other.getLanguageCode(),
      ]);
      warnings.push(
        trackLeftOut(index + 2, [
          codec ?? 'unknown',
          name ? `“${name}”` : '',
          language !== 'und' && language,
        ]),
      );
    }
    readTags(await input.getMetadataTags(), found);

    const codec = await track.getCodec();
    const trial = await decodeStart(track).catch(() => null);
    const sampleRate =
      trial?.sampleRate ?? (codec === 'opus' ? 48000 : await track.getSampleRate());
    const channelCount = trial?.channelCount ?? (await track.getNumberOfChannels());
    const seconds = (await track.computeDuration()) - (await track.getFirstTimestamp());
    const { packetCount } = await track.computePacketStats();
    // The packets of Vorbis differ too much in length for the first to stand for the rest.
    const byCount = trial && codec !== 'vorbis' ? (trial.length / TRIAL_PACKETS) * packetCount : 0;
    return {
      sampleRate,
      channelCount,
      length: Math.round(Math.max(seconds * sampleRate, byCount)),
      warnings,
    };
  } catch {
    return null; // The browser's decoder has the last word.
  } finally {
    input.dispose();
  }
}

/** The shape of what the first packets decode to. It fails in a browser without WebCodecs. */
async function decodeStart(track: InputAudioTrack): Promise<SoundShape | null> {
  const config = await track.getDecoderConfig();
  if (!config) return null;
  let shape: SoundShape | null = null;
  const decoder = new AudioDecoder({
    output(data) {
      const length = (shape?.length ?? 0) + data.numberOfFrames;
      shape = { sampleRate: data.sampleRate, channelCount: data.numberOfChannels, length };
      data.close();
    },
    error: () => (shape = null),
  });
  try {
    decoder.configure(config);
    let count = 0;
    for await (const packet of new EncodedPacketSink(track).packets()) {
      decoder.decode(packet.toEncodedAudioChunk());
      if (++count === TRIAL_PACKETS) break;
    }
    await decoder.flush();
    return shape;
  } finally {
    if (decoder.state !== 'closed') decoder.close();
  }
}

function readTags(tags: MetadataTags, found: MetadataCollector): void {
  for (const [key, name] of Object.entries(TAG_NAMES))
    found.tag(name, `${tags[key as keyof typeof TAG_NAMES] ?? ''}`);
  const known = new Set(found.tags.map(({ value }) => value));
  for (const [name, value] of Object.entries(tags.raw ?? {})) {
    if (typeof value === 'string' && !known.has(value) && !CONTAINER_TAG.test(name))
      found.tag(RAW_NAMES.get(name) ?? name, value);
  }
  for (const { kind, mimeType, description = '', data } of tags.images ?? []) {
    found.picture({ role: PICTURE_ROLES[kind], mimeType, description }, data);
  }
}
