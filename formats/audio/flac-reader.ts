import type { SoundShape } from '../../dsp/sound.ts';
import { buffered, tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import { MetadataCollector } from '../metadata/collector.ts';
import { readFlacBlock } from '../metadata/flac.ts';
import { readTrailingTags } from '../metadata/trailing-tags.ts';
import { flacChannelMask } from '../metadata/channel-layouts.ts';
import { BitReader } from './bit-reader.ts';
import { strayWarnings } from './chunks.ts';
import { integerDepth } from './depth.ts';
import { checkPlausible, damaged, ENDS_EARLY, PARTS_DAMAGED, shortfallWarnings } from './faults.ts';
import { readFrame, readFrameHeader } from './flac-frame-reader.ts';
import type { SoundCollector } from './sound-collector.ts';

interface StreamInfo extends SoundShape {
  bits: number;
  longestFrame: number;
}

const STREAM_INFO_END = 42;
const SMALLEST_FRAME_BYTES = 10;
const LONGEST_HEADER_BYTES = 16;
/** Twice what the longest frame takes when it is not compressed at all. */
const LARGEST_FRAME_BYTES = 2 ** 22;
/** Each failure may cost a long search, so they are not allowed without end. */
const MOST_FAILED_FRAMES = 200;

/** One stream of 4 to 32 bits. Damaged frames become silence, so that the rest keeps its time. */
export class FlacStream {
  /** Samples decoded so far, with the silence that stands for damage. */
  length = 0;
  /** A length of 0 means that it is unknown. */
  readonly info: StreamInfo;
  /** No checksum guards the stated size of a frame, so gaps are measured by those that are read. */
  private frameLength = 0;

  /** `head` starts with the stream's mark, and `byteCount` is the most that it can take up. */
  constructor(
    head: Uint8Array,
    byteCount: number,
    private readonly sound: SoundCollector,
  ) {
    if (head.length < STREAM_INFO_END) throw damaged('FLAC', 'its format is not stated');
    const fields = new BitReader(head, 18);
    const sampleRate = fields.unsigned(20);
    const channelCount = fields.unsigned(3) + 1;
    const bits = fields.unsigned(5) + 1;
    const length = fields.unsigned(36);
    checkPlausible('FLAC', sampleRate, channelCount);
    this.info = {
      sampleRate,
      channelCount,
      bits,
      length,
      longestFrame: viewOf(head).getUint16(10),
    };
    sound.begin({ sampleRate, channelCount, depth: integerDepth(bits) });
    // A length that the file cannot hold is false, and no reason to refuse it.
    if (length <= (byteCount / SMALLEST_FRAME_BYTES) * this.info.longestFrame) sound.expect(length);
  }

  /** Returns the size of the frame that `bytes` start with, or 0 if it is not intact. */
  addFrame(bytes: Uint8Array, bytesLostBefore: number): number {
    const header = readFrameHeader(bytes, 0);
    const bits = header?.bits || this.info.bits;
    const frame = header && readFrame(bytes, header, bits);
    if (!header || !frame) return 0;
    const { sound } = this;
    const sampleRate = header.sampleRate || this.info.sampleRate;
    sound.begin({ sampleRate, channelCount: header.channelCount, depth: integerDepth(bits) });
    this.frameLength = Math.max(this.frameLength, header.length);
    const missing = header.number * (header.countsSamples ? 1 : this.frameLength) - this.length;
    if (bytesLostBefore > 0 && missing > 0) {
      sound.warnings.add(PARTS_DAMAGED);
      const mostFrames = Math.floor(bytesLostBefore / SMALLEST_FRAME_BYTES);
      const count = Math.min(missing, mostFrames * this.frameLength);
      sound.addSilence(count);
      this.length += count;
    }
    sound.add(frame.channels);
    this.length += header.length;
    return frame.end;
  }

  /** Warns if there was less sound than stated, and tells whether there was all of it. */
  end(): boolean {
    const warnings = shortfallWarnings(this.length, this.info.length);
    for (const warning of warnings) this.sound.warnings.add(warning);
    return warnings.length === 0;
  }
}

/** Decodes a file, and any others that were joined to its end. */
export function decodeFlac(
  unbuffered: ByteSource,
  sound: SoundCollector,
  found: MetadataCollector,
): void {
  const file = buffered(unbuffered);
  const end = readTrailingTags(file, found);
  let failures = 0;
  let at = 0;
  do {
    const stream = new FlacStream(file.read(at, STREAM_INFO_END), file.size - at, sound);
    const own = at === 0 ? found : new MetadataCollector();
    own.channelMask = flacChannelMask(stream.info.channelCount);
    let intactEnd = readMetadata(file, at, own);
    if (own !== found) found.addJoined(own);
    for (at = intactEnd; at < end && failures < MOST_FAILED_FRAMES;) {
      const head = file.read(at, LONGEST_HEADER_BYTES);
      if (head[0] === 0x66 && startsStream(head)) break;
      const isHeader = readFrameHeader(head, 0) !== null;
      const size = isHeader
        ? stream.addFrame(file.read(at, LARGEST_FRAME_BYTES), at - intactEnd)
        : 0;
      if (size > 0) intactEnd = at + size;
      else if (isHeader) failures++;
      at = head.length > 0 ? at + (size || 1) : end;
    }
    if (!stream.end()) continue;
    if (stream.info.length === 0 && file.read(intactEnd, 1)[0] === 0xff)
      sound.warnings.add(ENDS_EARLY);
    else if (at >= end || failures === MOST_FAILED_FRAMES) {
      for (const warning of strayWarnings({ ...file, size: end }, intactEnd))
        sound.warnings.add(warning);
    }
  } while (at < end && failures < MOST_FAILED_FRAMES);
}

/** The mark, then the head of a STREAMINFO block, whose size is 34. */
function startsStream(head: Uint8Array): boolean {
  return tagAt(head, 0) === 'fLaC' && tagAt(head, 5, 3) === '\0\0"';
}

/** Returns where the frames start. */
function readMetadata(file: ByteSource, start: number, found: MetadataCollector): number {
  let at = start + 4;
  for (;;) {
    const head = file.read(at, 4);
    // No block of metadata starts with 255, and every frame does.
    if (head.length < 4 || head[0] === 0xff) return at;
    const size = viewOf(head).getUint32(0) & 0xffffff;
    if (at + 4 + size > file.size) return start + STREAM_INFO_END;
    readFlacBlock(head[0] & 127, file.read(at + 4, size), found);
    at += 4 + size;
    if (head[0] >= 128) return at;
  }
}
