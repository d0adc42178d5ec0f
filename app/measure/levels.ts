import { toDb } from '../../dsp/decibels.ts';
import { channelWeights } from '../../dsp/metrics/loudness-channels.ts';
import {
  blockPowers,
  gatedLoudness,
  stepEnergies,
  stepLengthAt,
} from '../../dsp/metrics/loudness.ts';
import { samplePeak, truePeak } from '../../dsp/metrics/peak.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import { takeTurns } from '../engine/in-pieces.ts';

/** The windows of EBU Tech 3341. */
export const MOMENTARY_SECONDS = 0.4;
export const SHORT_TERM_SECONDS = 3;

/** A long sound is measured this many samples at a time, or in whole steps of about as many. */
const PIECE = 2 ** 15;

/** The highest sample of each channel in a span, in dBFS. */
export function peaksDb(sound: SoundReader, { start, end }: Span): number[] {
  const samples = new Float32Array(end - start);
  return Array.from({ length: sound.channelCount }, (_, channel) => {
    sound.read(channel, start, samples);
    return toDb(samplePeak(samples));
  });
}

/** The loudness in LUFS of the time that ends at a sample; null under −70 LUFS. */
export function loudnessUpTo(
  sound: SoundReader,
  end: number,
  seconds: number,
  channelMask?: number,
): number | null {
  const length = Math.round(seconds * sound.sampleRate);
  const energies = channelWeights(sound.channelCount, channelMask).flatMap((weight, channel) =>
    stepEnergies(sound, channel, { start: end - length, end }).map((energy) => weight * energy),
  );
  return gatedLoudness([energies.reduce((sum, energy) => sum + energy) / length]);
}

export interface Levels {
  integratedLufs: number | null;
  samplePeakDb: number;
  truePeakDb: number;
}

/** The levels of a span (ITU-R BS.1770-4), measured without holding up the page. */
export async function levelsOf(
  whole: SoundReader,
  span: Span,
  channelMask?: number,
  signal?: AbortSignal,
): Promise<Levels> {
  const length = span.end - span.start;
  // The gating blocks count from the span's start.
  const sound: SoundReader = {
    ...whole,
    length,
    read: (channel, start, out) => whole.read(channel, span.start + start, out),
  };
  const stepLength = stepLengthAt(sound.sampleRate);
  const pieceLength = stepLength * Math.ceil(PIECE / stepLength);
  const energies = new Float64Array(Math.ceil(length / stepLength));
  const weights = channelWeights(sound.channelCount, channelMask);
  const pause = takeTurns();
  let [samplePeakDb, highest] = [-Infinity, 0];
  for (let start = 0; start < length; start += pieceLength) {
    const piece = { start, end: Math.min(start + pieceLength, length) };
    samplePeakDb = Math.max(samplePeakDb, ...peaksDb(sound, piece));
    for (const [channel, weight] of weights.entries()) {
      highest = Math.max(highest, truePeak(sound, channel, piece));
      stepEnergies(sound, channel, piece).forEach((energy, step) => {
        energies[start / stepLength + step] += weight * energy;
      });
      await pause();
      signal?.throwIfAborted();
    }
  }
  const integratedLufs = length > 0 ? gatedLoudness(blockPowers(energies, sound)) : null;
  return { integratedLufs, samplePeakDb, truePeakDb: toDb(highest) };
}
