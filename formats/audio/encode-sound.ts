import { InputError } from '../../dsp/input-error.ts';
import type { SoundShape } from '../../dsp/sound.ts';
import { aiffMetadata } from '../metadata/aiff-writer.ts';
import { fitsOgg } from '../metadata/channel-layouts.ts';
import { fitTo, type Room } from '../metadata/fit.ts';
import { flacBlocks } from '../metadata/flac.ts';
import { id3Tag } from '../metadata/id3-writer.ts';
import type { Carried } from '../metadata/metadata.ts';
import { toBase64 } from '../metadata/text.ts';
import {
  MOST_CHAPTERS,
  PICTURE_TAG,
  pictureBlock,
  vorbisComments,
} from '../metadata/vorbis-comments.ts';
import { wavMetadata } from '../metadata/wav-writer.ts';
import { aiffChunks } from './aiff-writer.ts';
import type { PreciseReader } from './depth.ts';
import { EXPORT_FORMATS, usualBitRate, type Container, type Encoding } from './export-formats.ts';
import { HIGHEST_RATE } from './faults.ts';
import { flacChunks } from './flac-writer/stream.ts';
import { MP3_RATES, mp3BitRate, mp3Chunks } from './mp3-writer.ts';
import { OPUS_RATE, opusChunks } from './opus-writer.ts';
import { VORBIS_RATE_RANGE, vorbisChunks } from './vorbis-writer.ts';
import { wavChunks } from './wav-writer.ts';

type Pieces = Iterable<Uint8Array>;

interface Writer {
  room: Room;
  /** The rate that the format has for a sound at this one. */
  rateFor?(sampleRate: number): number;
  write(
    sound: PreciseReader,
    how: Required<Pick<Encoding, 'bits' | 'bitRate'>>,
    carried: Carried,
    lose: (what: string) => void,
  ): Pieces | Promise<Pieces>;
}

const LOWEST_RATE = 1000;
const LAYOUT = 'the channel layout';
const OGG_ROOM: Room = { families: [], hasSampler: false, mostCues: MOST_CHAPTERS };

function oggComments(
  { tags = [], pictures = [], cues }: Carried,
  { sampleRate }: SoundShape,
): Uint8Array {
  const art = pictures.map((picture) => ({
    name: PICTURE_TAG,
    value: toBase64(pictureBlock(picture)),
  }));
  return vorbisComments({ tags: [...tags, ...art], cues }, sampleRate);
}

const WRITERS: Record<Container, Writer> = {
  wav: {
    room: { families: ['WAV', 'ID3'], hasSampler: true },
    write: (sound, { bits }, carried, lose) =>
      wavChunks(sound, bits, wavMetadata(carried, sound, lose)),
  },
  flac: {
    room: { ...OGG_ROOM, families: ['FLAC'] },
    write: (sound, { bits }, carried, lose) =>
      flacChunks(sound, bits, flacBlocks(carried, sound, lose)),
  },
  aiff: {
    room: { families: ['AIFF', 'ID3'], hasSampler: true },
    write: (sound, { bits }, carried, lose) =>
      aiffChunks(sound, bits, aiffMetadata(carried, sound, lose)),
  },
  mp3: {
    room: { families: ['ID3'], hasSampler: false },
    rateFor: (own) => MP3_RATES.find((rate) => rate >= own) ?? (own % 44100 === 0 ? 44100 : 48000),
    write(sound, { bitRate }, carried, lose) {
      if (carried.channelMask) lose(LAYOUT);
      return mp3Chunks(sound, mp3BitRate(sound.sampleRate, bitRate), id3Tag(carried, sound));
    },
  },
  opus: {
    room: OGG_ROOM,
    rateFor: () => OPUS_RATE,
    write(sound, { bitRate }, carried, lose) {
      const isSurround = !carried.isAmbisonic && fitsOgg(sound.channelCount, carried.channelMask);
      if (carried.channelMask && !isSurround) lose(LAYOUT);
      return opusChunks(sound, { bitRate, isSurround, comments: oggComments(carried, sound) });
    },
  },
  ogg: {
    room: OGG_ROOM,
    rateFor: (own) => Math.min(Math.max(own, VORBIS_RATE_RANGE.lowest), VORBIS_RATE_RANGE.highest),
    write(sound, { bitRate }, carried, lose) {
      if (carried.channelMask) lose(LAYOUT);
      return vorbisChunks(sound, bitRate, oggComments(carried, sound));
    },
  },
};

/** The rate at which a sound will be saved. Throws an `InputError` if the format cannot hold it. */
export function rateToWrite({ container, sampleRate }: Encoding, shape: SoundShape): number {
  const { label, mostChannels } = EXPORT_FORMATS[container];
  if (shape.channelCount > mostChannels) {
    throw new InputError(
      `${label} is saved with at most ${mostChannels} channels, and the sound has ${shape.channelCount}. Use WAV or Opus.`,
    );
  }
  if (
    sampleRate !== undefined &&
    !(Number.isInteger(sampleRate) && sampleRate >= LOWEST_RATE && sampleRate <= HIGHEST_RATE)
  ) {
    throw new InputError(
      `The sample rate must be a whole number from ${LOWEST_RATE} to ${HIGHEST_RATE} Hz.`,
    );
  }
  const wanted = sampleRate ?? shape.sampleRate;
  const rate = WRITERS[container].rateFor?.(wanted) ?? wanted;
  if (sampleRate === undefined || rate === sampleRate) return rate;
  throw new InputError(`${label} has no sample rate of ${sampleRate} Hz. Use ${rate} Hz.`);
}

/** A file in small pieces, of a sound at `rateToWrite`. `unkept` names what the file has no room for. */
export async function encodeSound(
  sound: PreciseReader,
  encoding: Encoding,
  carried: Carried,
): Promise<{ pieces: Pieces; unkept: string[] }> {
  const { container, bits, bitRate = usualBitRate(container, sound.channelCount) } = encoding;
  const { room, write } = WRITERS[container];
  const unkept = new Set<string>();
  const lose = (what: string): void => void unkept.add(what);
  const pieces = await write(sound, { bits, bitRate }, fitTo(room, carried, lose), lose);
  return { pieces, unkept: [...unkept] };
}
