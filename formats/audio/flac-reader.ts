import type { SoundShape } from '../../dsp/sound.ts';
import { BitReader } from './bit-reader.ts';
import { viewOf, type ByteSource } from '../byte-source.ts';
import {
  SoundCollector,
  type Allocate,
  type DecodedSound,
  type DecodeOptions,
} from './decoded-sound.ts';
import { exceedsFloat32, integerDepth } from './depth.ts';
import { checkPlausible, damaged, ENDS_EARLY, PARTS_DAMAGED, shortfallWarnings } from './faults.ts';
import { readFrame, readFrameHeader } from './flac-frame-reader.ts';
import { checkSize } from '../size-limit.ts';

interface StreamInfo extends SoundShape {
  depth: number;
  longestFrame: number;
}

interface ExactFrame {
  start: number;
  channels: Float64Array[];
}

const STREAM_INFO_END = 42;
const SMALLEST_FRAME_BYTES = 10;
/** Each failure may cost a search to the end of the file, so they are not allowed without end. */
const MOST_FAILED_FRAMES = 200;

/** Decodes 4 to 32 bits. Damaged frames become silence, so that the rest keeps its time. */
export function decodeFlac(
  file: ByteSource,
  allocate: Allocate,
  { keepsExact }: DecodeOptions = {},
): DecodedSound {
  const info = readStreamInfo(file);
  const mostFramesIn = (byteCount: number): number => Math.floor(byteCount / SMALLEST_FRAME_BYTES);
  // A length that the file cannot hold is false, and no reason to refuse it.
  if (info.length <= mostFramesIn(file.size) * info.longestFrame) checkSize(info);

  const bytes = file.read(0, file.size);
  const sound = new SoundCollector(info.sampleRate, info.channelCount);
  const depth = integerDepth(info.depth);
  const exactFrames: ExactFrame[] | null = keepsExact && exceedsFloat32(depth) ? [] : null;
  const warnings = new Set<string>();
  let intactEnd = endOfMetadata(bytes);
  let failures = 0;
  // No checksum guards the stated size of a frame, so gaps are measured by the frames that are read.
  let frameLength = 0;
  for (let at = intactEnd; at < bytes.length && failures < MOST_FAILED_FRAMES;) {
    const header = readFrameHeader(bytes, at);
    const frame = header && readFrame(bytes, header, info);
    if (!header || !frame) {
      if (header) failures++;
      at++;
      continue;
    }
    frameLength = Math.max(frameLength, header.length);
    const position = header.number * (header.countsSamples ? 1 : frameLength);
    const missing = position - sound.length;
    if (at > intactEnd && missing > 0) {
      warnings.add(PARTS_DAMAGED);
      const length = Math.min(missing, mostFramesIn(at - intactEnd) * frameLength);
      checkSize({ ...info, length });
      sound.add(Array<Float32Array>(info.channelCount).fill(new Float32Array(length)));
    }
    exactFrames?.push({ start: sound.length, channels: frame.channels });
    sound.add(frame.channels.map((samples) => new Float32Array(samples)));
    at = intactEnd = frame.end;
  }
  if (info.length === 0 && bytes[intactEnd] === 0xff) warnings.add(ENDS_EARLY);
  const decoded = sound.finish(
    [...warnings, ...shortfallWarnings(sound.length, info.length)],
    allocate,
  );
  return { ...decoded, depth, exact: exactFrames ? joinFrames(exactFrames, sound) : undefined };
}

function joinFrames(frames: ExactFrame[], { channelCount, length }: SoundShape): Float64Array[] {
  return Array.from({ length: channelCount }, (_, channel) => {
    const samples = new Float64Array(length);
    for (const { start, channels } of frames) samples.set(channels[channel], start);
    return samples;
  });
}

/** A length of 0 means that it is unknown. */
function readStreamInfo(file: ByteSource): StreamInfo {
  const head = file.read(0, STREAM_INFO_END);
  if (head.length < STREAM_INFO_END) throw damaged('FLAC', 'its format is not stated');
  const bits = new BitReader(head, 18);
  const sampleRate = bits.unsigned(20);
  const channelCount = bits.unsigned(3) + 1;
  const depth = bits.unsigned(5) + 1;
  const length = bits.unsigned(36);
  checkPlausible('FLAC', sampleRate, channelCount);
  return { sampleRate, channelCount, depth, length, longestFrame: viewOf(head).getUint16(10) };
}

function endOfMetadata(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  // No block of metadata starts with 255, and every frame does.
  let at = 4;
  while (at + 4 <= bytes.length && bytes[at] !== 0xff) {
    const isLast = bytes[at] >= 128;
    at += 4 + (view.getUint32(at) & 0xffffff);
    if (isLast) break;
  }
  return at > bytes.length ? STREAM_INFO_END : at;
}
