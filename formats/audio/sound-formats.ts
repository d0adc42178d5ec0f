import { InputError } from '../../dsp/input-error.ts';
import { shapeOf } from '../../dsp/sound.ts';
import { sliceOf, tagAt, type ByteSource } from '../byte-source.ts';
import { readAiffMetadata } from '../metadata/aiff-reader.ts';
import { MetadataCollector } from '../metadata/collector.ts';
import { id3Size } from '../metadata/id3-frames.ts';
import { readId3 } from '../metadata/id3-reader.ts';
import { readWavMetadata } from '../metadata/wav-reader.ts';
import { readAiffHeader } from './aiff-reader.ts';
import { readAuHeader } from './au-reader.ts';
import { decodeBlocks, type BlockLayout } from './block-reader.ts';
import { readCafHeader } from './caf-reader.ts';
import { listChunks } from './chunks.ts';
import { allocatePlain, type DecodedSound, type DecodeOptions } from './decoded-sound.ts';
import { damaged, ForeignEncodingError, UnknownFormatError } from './faults.ts';
import { decodeFlac } from './flac-reader.ts';
import { FOREIGN_FORMATS } from './foreign-formats.ts';
import { headerlessBlocks } from './headerless.ts';
import { decodeMp3 } from './mp3-reader.ts';
import { mpegFrames } from './mpeg-frames.ts';
import { decodeOgg } from './ogg-reader.ts';
import { SoundCollector } from './sound-collector.ts';
import { readSphereHeader } from './sphere-reader.ts';
import { FORMAT_TAGS, readWavFormat, readWavHeader, WAV_SIGNATURE } from './wav-header.ts';

type Decode = (
  file: ByteSource,
  sound: SoundCollector,
  found: MetadataCollector,
) => void | Promise<void>;

interface SoundFormat {
  name: string;
  /** Matches the first bytes, read as Latin-1. */
  signature: RegExp;
  /** What ffmpeg calls the container. */
  demuxer?: string;
  /** Absent where decoding is left to the browser or to ffmpeg. */
  decode?: Decode;
}

function inBlocks(readHeader: (file: ByteSource, found: MetadataCollector) => BlockLayout): Decode {
  return (file, sound, found) => decodeBlocks(file, readHeader(file, found), sound);
}

const decodeWav: Decode = (file, sound, found) => {
  const chunks = listChunks(file);
  const { tag, channelMask, isAmbisonic } = readWavFormat(file, chunks);
  Object.assign(found, { channelMask, isAmbisonic });
  readWavMetadata(file, chunks, found);
  const data = chunks.find('data');
  if (data && (tag === FORMAT_TAGS.mp3 || tag === FORMAT_TAGS.mp2)) {
    return decodeMp3(sliceOf(file, data.offset, data.size), sound, found);
  }
  return decodeBlocks(file, readWavHeader(file, chunks), sound);
};

const decodeAiff = inBlocks((file, found) => {
  const chunks = listChunks(file);
  readAiffMetadata(file, chunks, found);
  return readAiffHeader(file, chunks);
});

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
  {
    name: 'NIST SPHERE',
    signature: /^NIST_1A/,
    demuxer: 'nistsphere',
    decode: inBlocks(readSphereHeader),
  },
  {
    name: 'AU',
    signature: /^(\.snd|dns\.|\.sd\0|\0ds\.)/,
    demuxer: 'au',
    decode: inBlocks(readAuHeader),
  },
  { name: 'CAF', signature: /^caff/, demuxer: 'caf', decode: inBlocks(readCafHeader) },
  MP3,
  ...FOREIGN_FORMATS.map(([name, signature, demuxer]) => ({ name, signature, demuxer })),
];

/** How far to look for MP3 frames in a file that starts with padding or in the middle of one. */
const SEARCH_BYTES = 2 ** 16;
const SIGNATURE_BYTES = 400;
const MOST_TAGS = 16;

/**
 * Goes by the content, since a name may lie. `content` is the file less any leading ID3 tags, which
 * go to `found`. The format is null for a file with no mark of one.
 */
export function recognise(
  file: ByteSource,
  found?: MetadataCollector,
): { format: SoundFormat | null; content: ByteSource } {
  if (file.size === 0) throw new InputError('The file is empty. Choose another one.');
  let at = 0;
  for (let count = 0, size; count < MOST_TAGS && (size = id3Size(file.read(at, 10))); count++) {
    const tag = found?.contents(file, { id: 'ID3', offset: at, size });
    if (found && tag) readId3(tag, found);
    at += size;
  }
  const content = sliceOf(file, at);
  const head = content.read(0, SEARCH_BYTES);
  const start = tagAt(head, 0, SIGNATURE_BYTES);
  const format = FORMATS.find(({ signature }) => signature.test(start));
  return { format: format ?? (holdsMpegFrames(head) ? MP3 : null), content };
}

/** The marks of these formats are so short that bare samples may start with one by chance. */
const WEAKLY_MARKED = /^(MP3|AAC|Dolby Digital)/;

export function mayBeHeaderless(file: ByteSource): boolean {
  const { format } = recognise(file);
  return !format || WEAKLY_MARKED.test(format.name);
}

/** A few frames among other bytes would be a container that is not known here. */
function holdsMpegFrames(head: Uint8Array): boolean {
  const frames = [...mpegFrames(head)];
  const inFrames = frames.reduce((sum, { start, end }) => sum + end - start, 0);
  return frames.length >= 3 && inFrames >= 0.9 * (head.length - frames[0].start - 128);
}

/**
 * Decodes at the file's own rate, with every channel and all that it carries. Throws an `InputError`
 * for a file that it refuses, which is a `ForeignEncodingError` if another decoder may do better.
 * What was read of the tags by then is in `found`.
 */
export async function decodeSound(
  file: ByteSource,
  allocate = allocatePlain,
  options: DecodeOptions = {},
  found = new MetadataCollector(),
): Promise<DecodedSound> {
  const sound = new SoundCollector(allocate, options);
  if (options.headerless) {
    found.format = 'headerless PCM';
    decodeBlocks(file, headerlessBlocks(file, options.headerless), sound);
    return withMetadata(sound.finish(), found);
  }
  const { format, content } = recognise(file, found);
  if (!format) {
    throw new UnknownFormatError(
      'The file is not audio in a format that opens here. ' +
        'Choose a WAV, AIFF, FLAC, MP3, Ogg Vorbis, Opus, M4A, WebM, CAF, AU or NIST SPHERE file.',
    );
  }
  found.format = format.name;
  if (!format.decode) {
    throw new ForeignEncodingError(
      `This ${format.name} file is damaged, or its codec is not available here. Save it as WAV or FLAC, for example with ffmpeg.`,
    );
  }
  try {
    await format.decode(content, sound, found);
  } catch (thrown) {
    // This is how a WebAssembly decoder stops on data that makes no sense.
    const isTrap = thrown instanceof Error && thrown.name === 'RuntimeError';
    throw isTrap ? damaged(format.name, 'its sound cannot be decoded') : thrown;
  }
  return withMetadata(sound.finish(), found);
}

export function withMetadata(decoded: DecodedSound, found: MetadataCollector): DecodedSound {
  return { ...decoded, ...found.finish(shapeOf(decoded.sound), decoded.depth) };
}
