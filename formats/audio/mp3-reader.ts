import { buffered, byteSourceOf, joinBytes, tagAt, type ByteSource } from '../byte-source.ts';
import { MetadataCollector } from '../metadata/collector.ts';
import { id3Size } from '../metadata/id3-frames.ts';
import { readId3 } from '../metadata/id3-reader.ts';
import { readTrailingTags } from '../metadata/trailing-tags.ts';
import { strayWarnings } from './chunks.ts';
import { ENDS_EARLY, foreignEncoding, PARTS_DAMAGED } from './faults.ts';
import { standardStreams } from './free-format.ts';
import {
  DECODER_DELAY,
  isSameFormat,
  mpegFrames,
  readSummary,
  type MpegFrame,
  type MpegSummary,
} from './mpeg-frames.ts';
import type { SoundCollector } from './sound-collector.ts';
import { itunesSpanAmong, type StatedSpan } from './stated-span.ts';

/** The frames of one encoding. A file that was joined from others has several. */
interface Run {
  frames: MpegFrame[];
  summary: MpegSummary | null;
  byItunes: StatedSpan | null;
}

const FRAMES_PER_PIECE = 64;
/** LAME's delay with the decoder's, which some taggers state as one. */
const WHOLE_DELAY = 576 + DECODER_DELAY;

/** Where the encoder states its delay and padding, they are taken off, so the length is exact. */
export async function decodeMp3(
  file: ByteSource,
  sound: SoundCollector,
  found: MetadataCollector,
): Promise<void> {
  const end = readTrailingTags(buffered(file), found);
  const bytes = file.read(0, end);
  const runs = splitIntoRuns(bytes, sound, found).filter(({ frames }) => frames.length > 0);
  if (runs.length === 0) throw foreignEncoding('MP3', 'no MPEG audio frames');
  for (const run of runs) await decodeRun(bytes, run, sound);
  const { frames } = runs[0];
  const byteCount = frames.reduce((sum, frame) => sum + frame.end - frame.start, 0);
  found.bitRate = Math.round(
    (byteCount * frames[0].sampleRate) / (125 * frames.length * frames[0].length),
  );
  if (found.format === 'MP3') found.format = `MP${frames[0].layer}`;
}

function splitIntoRuns(bytes: Uint8Array, sound: SoundCollector, found: MetadataCollector): Run[] {
  const runs: Run[] = [];
  let last: MpegFrame | undefined;
  for (const frame of mpegFrames(bytes)) {
    if (frame.end > bytes.length) {
      sound.warnings.add(ENDS_EARLY);
      return runs;
    }
    const gap =
      last && last.end < frame.start ? readGap(bytes.subarray(last.end, frame.start)) : null;
    if (gap?.isDamage) sound.warnings.add(PARTS_DAMAGED);
    if (gap) found.addJoined(gap.found);
    const summary = readSummary(bytes.subarray(frame.start, frame.end));
    const byItunes = itunesSpanAmong(last ? (gap?.found.tags ?? []) : found.tags);
    let run = runs.at(-1);
    const isComplete =
      run && run.frames.length === run.summary?.frameCount && standsAlone(bytes, frame);
    if (!run || !last || summary || byItunes || isComplete || !isSameFormat(last, frame)) {
      runs.push((run = { frames: [], summary, byItunes }));
    }
    if (!summary) run.frames.push(frame);
    last = frame;
  }
  for (const warning of strayWarnings(byteSourceOf(bytes), last?.end ?? 0))
    sound.warnings.add(warning);
  return runs;
}

/** A stream's first frame takes no bits from the frames before it. */
function standsAlone(bytes: Uint8Array, { start }: MpegFrame): boolean {
  const hasChecksum = (bytes[start + 1] & 1) === 0;
  return bytes[start + (hasChecksum ? 6 : 4)] === 0;
}

/** Between joined files lie the tags that end one, those that start the next, and padding. */
function readGap(gap: Uint8Array): { found: MetadataCollector; isDamage: boolean } {
  const found = new MetadataCollector();
  let start = 0;
  while (start < gap.length && !(gap[start] === 0x49 && id3Size(gap.subarray(start, start + 10))))
    start++;
  const before = gap.subarray(
    0,
    readTrailingTags(byteSourceOf(gap.subarray(0, start)), new MetadataCollector()),
  );
  let end = start;
  for (let size; (size = id3Size(gap.subarray(end, end + 10))) > 0; end += size) {
    readId3(gap.subarray(end, end + size), found);
  }
  const isBlank = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === 0);
  // Zeros with no tag beside them are as likely to stand for frames that were lost.
  const hasTag = end > start || before.length < start;
  const isExplained =
    hasTag && (isBlank(before) || tagAt(before, 0, 6) === 'LYRICS') && isBlank(gap.subarray(end));
  return { found, isDamage: !isExplained };
}

/** The samples to keep, counted from the decoder's first. */
function spanOf({ frames, summary, byItunes }: Run): StatedSpan {
  const total = frames.length * frames[0].length;
  if (summary?.gaps) {
    const { delay, padding } = summary.gaps;
    // Some encoders count the summary as a frame.
    const isWhole = summary.frameCount === 0 || [0, 1].includes(summary.frameCount - frames.length);
    return { delay: delay + DECODER_DELAY, length: isWhole ? total - delay - padding : total };
  }
  if (!byItunes) return { delay: 0, length: total };
  const delay = byItunes.delay + (byItunes.delay === WHOLE_DELAY ? 0 : DECODER_DELAY);
  // An editor may have kept the tag of another encoding.
  const isOwn = Math.abs(total - delay - byItunes.length) <= 3 * frames[0].length;
  return isOwn ? { delay, length: byItunes.length } : { delay: 0, length: total };
}

async function decodeRun(bytes: Uint8Array, run: Run, sound: SoundCollector): Promise<void> {
  const { frames, summary } = run;
  const channelCount = frames.some((frame) => frame.channelCount === 2) ? 2 : 1;
  sound.begin({ sampleRate: frames[0].sampleRate, channelCount });
  sound.expect(frames.length * frames[0].length);
  if (frames.length + 1 < (summary?.frameCount ?? 0) && !sound.warnings.has(PARTS_DAMAGED)) {
    sound.warnings.add(ENDS_EARLY);
  }

  const { delay, length } = spanOf(run);
  const start = sound.length;
  const isFree = frames[0].freeSize !== undefined;
  const streams = isFree
    ? standardStreams(bytes, frames)
    : [frames.map((frame) => bytes.subarray(frame.start, frame.end))];
  let toSkip = delay + (streams[0].length - frames.length) * frames[0].length;
  const { MPEGDecoder } = await import('mpg123-decoder');
  const decoders = streams.map(() => new MPEGDecoder({ enableGapless: false }));
  await Promise.all(decoders.map(({ ready }) => ready));
  try {
    // A decoder is given only whole frames of one rate, and always answers in stereo.
    for (let at = 0; at < streams[0].length; at += FRAMES_PER_PIECE) {
      const outputs = streams.map((stream, index) =>
        decoders[index].decode(joinBytes(stream.slice(at, at + FRAMES_PER_PIECE))),
      );
      const [{ channelData, samplesDecoded }, other] = outputs;
      const channels = isFree
        ? channelData.map((samples, channel) =>
            samples.map((sample, i) => sample + (other.channelData[channel][i] ?? 0)),
          )
        : channelData;
      sound.add(channels.map((samples) => samples.subarray(toSkip)));
      toSkip = Math.max(toSkip - samplesDecoded, 0);
      if (outputs.some(({ errors }) => errors.length > 0)) sound.warnings.add(PARTS_DAMAGED);
    }
  } finally {
    for (const decoder of decoders) decoder.free();
  }
  sound.shortenTo(start + Math.max(length, 0));
}
