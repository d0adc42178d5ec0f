import { InputError } from '../../dsp/input-error.ts';
import { decodeAiff } from './aiff-reader.ts';
import { sliceOf, tagAt, type ByteSource } from '../byte-source.ts';
import {
  allocatePlain,
  type Allocate,
  type DecodedSound,
  type DecodeOptions,
} from './decoded-sound.ts';
import { damaged, ForeignEncodingError } from './faults.ts';
import { decodeFlac } from './flac-reader.ts';
import { decodeMp3 } from './mp3-reader.ts';
import { mpegFrames } from './mpeg-frames.ts';
import { decodeOgg } from './ogg-reader.ts';
import { WAV_SIGNATURE } from './wav-header.ts';
import { decodeWav } from './wav-reader.ts';

export interface SoundFormat {
  name: string;
  /** Matches the first bytes, read as Latin-1. */
  signature: RegExp;
  /** What ffmpeg calls the container. */
  demuxer: string;
  /** Absent where decoding is left to the browser or to ffmpeg. */
  decode?(
    file: ByteSource,
    allocate: Allocate,
    options: DecodeOptions,
  ): DecodedSound | Promise<DecodedSound>;
}

const MP3: SoundFormat = {
  name: 'MP3',
  signature: /^\xff[\xe2-\xe5\xf2-\xf5\xfa-\xfd]/,
  demuxer: 'mp3',
  decode: decodeMp3,
};

const FORMATS: readonly SoundFormat[] = [
  { name: 'Wave64', signature: /^riff.{20}wave/s, demuxer: 'w64', decode: decodeWav },
  { name: 'WAV', signature: WAV_SIGNATURE, demuxer: 'wav', decode: decodeWav },
  { name: 'AIFF', signature: /^FORM.{4}AIF[FC]/s, demuxer: 'aiff', decode: decodeAiff },
  { name: 'FLAC', signature: /^fLaC/, demuxer: 'flac', decode: decodeFlac },
  { name: 'Ogg', signature: /^OggS/, demuxer: 'ogg', decode: decodeOgg },
  MP3,
  { name: 'M4A', signature: /^.{4}(ftyp|moov|mdat)/s, demuxer: 'mov' },
  { name: 'WebM', signature: /^.E\xdf\xa3/s, demuxer: 'matroska' },
  { name: 'AAC', signature: /^\xff[\xf0\xf1\xf8\xf9]/, demuxer: 'aac' },
  { name: 'CAF', signature: /^caff/, demuxer: 'caf' },
];

/** How far to look for MP3 frames in a file that starts with padding or in the middle of one. */
const SEARCH_BYTES = 2 ** 16;
const MOST_TAGS = 16;

/** Goes by the content, since a name may lie. `content` is the file less any leading ID3 tags. */
export function recognise(file: ByteSource): { format: SoundFormat; content: ByteSource } {
  if (file.size === 0) throw new InputError('The file is empty. Choose another one.');
  const content = sliceOf(file, endOfTags(file));
  const head = content.read(0, SEARCH_BYTES);
  const start = tagAt(head, 0, 32);
  const format = FORMATS.find(({ signature }) => signature.test(start));
  if (format) return { format, content };
  const [, , thirdFrame] = mpegFrames(head);
  if (thirdFrame) return { format: MP3, content };
  throw new InputError(
    'The file is not audio in a format that opens here. ' +
      'Choose a WAV, AIFF, FLAC, MP3, Ogg Vorbis, Opus, M4A or WebM file.',
  );
}

/**
 * Decodes at the file's own rate, with every channel. Throws an `InputError` for a file that it
 * refuses, which is a `ForeignEncodingError` if another decoder may do better.
 */
export async function decodeSound(
  file: ByteSource,
  allocate = allocatePlain,
  options: DecodeOptions = {},
): Promise<DecodedSound> {
  const { format, content } = recognise(file);
  if (!format.decode) {
    throw new ForeignEncodingError(
      `This ${format.name} file is damaged, or its codec is not available here. Save it as WAV or FLAC.`,
    );
  }
  try {
    return await format.decode(content, allocate, options);
  } catch (thrown) {
    // This is how a WebAssembly decoder stops on data that makes no sense.
    const isTrap = thrown instanceof Error && thrown.name === 'RuntimeError';
    throw isTrap ? damaged(format.name, 'its sound cannot be decoded') : thrown;
  }
}

function endOfTags(file: ByteSource): number {
  let at = 0;
  for (let count = 0; count < MOST_TAGS; count++) {
    const head = file.read(at, 10);
    if (tagAt(head, 0, 3) !== 'ID3') break;
    const hasFooter = head[5] & 16;
    at += (hasFooter ? 20 : 10) + head.subarray(6).reduce((size, byte) => size * 128 + byte, 0);
  }
  return at;
}
