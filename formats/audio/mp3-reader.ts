import { joinBytes, type ByteSource } from '../byte-source.ts';
import { SoundCollector, type Allocate, type DecodedSound } from './decoded-sound.ts';
import { ENDS_EARLY, foreignEncoding, FORMAT_CHANGES, PARTS_DAMAGED } from './faults.ts';
import { isSameFormat, mpegFrames, readSummary } from './mpeg-frames.ts';
import { checkSize } from '../size-limit.ts';

/** By how many samples a layer III decoder's filters delay the sound. */
const DECODER_DELAY = 529;
const FRAMES_PER_PIECE = 64;

/** Where the encoder states its delay and padding, they are taken off, so the length is exact. */
export async function decodeMp3(file: ByteSource, allocate: Allocate): Promise<DecodedSound> {
  const bytes = file.read(0, file.size);
  const found = [...mpegFrames(bytes)];
  if (found.length === 0) throw foreignEncoding('MP3', 'no frames of layer II or III');
  const [first] = found;
  const summary = readSummary(bytes.subarray(first.start, first.end));
  const change = found.findIndex((frame) => !isSameFormat(first, frame));
  const alike = found.slice(summary ? 1 : 0, change < 0 ? undefined : change);
  const frames = alike.filter(({ end }) => end <= bytes.length);
  checkSize({ ...first, length: frames.length * first.length });

  const warnings = new Set<string>();
  const isShort = frames.length < Math.max(alike.length, summary?.frameCount ?? 0);
  if (frames.some(({ start }, i) => i > 0 && start !== frames[i - 1].end)) {
    warnings.add(PARTS_DAMAGED);
  } else if (isShort && change < 0) warnings.add(ENDS_EARLY);
  if (change >= 0) warnings.add(FORMAT_CHANGES);

  const sound = new SoundCollector(first.sampleRate, first.channelCount);
  const gaps = summary?.gaps;
  let toSkip = gaps ? gaps.delay + DECODER_DELAY : 0;
  const { MPEGDecoder } = await import('mpg123-decoder');
  const decoder = new MPEGDecoder({ enableGapless: false });
  await decoder.ready;
  try {
    // The decoder is given only whole frames of one format, and always answers in stereo.
    for (let at = 0; at < frames.length; at += FRAMES_PER_PIECE) {
      const piece = frames.slice(at, at + FRAMES_PER_PIECE);
      const { channelData, samplesDecoded, errors } = decoder.decode(
        joinBytes(piece.map(({ start, end }) => bytes.subarray(start, end))),
      );
      sound.add(channelData.map((samples) => samples.subarray(toSkip)));
      toSkip = Math.max(toSkip - samplesDecoded, 0);
      if (errors.length > 0) warnings.add(PARTS_DAMAGED);
    }
  } finally {
    decoder.free();
  }
  if (gaps && !isShort) sound.shortenTo(frames.length * first.length - gaps.delay - gaps.padding);
  return sound.finish(warnings, allocate);
}
