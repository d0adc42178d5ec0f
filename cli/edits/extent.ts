import { InvalidArgumentError } from 'commander';
import type { TimeSpan } from '../../document/edits/times.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { SoundShape, Span } from '../../dsp/sound.ts';
import { decimalOf } from '../flag-values.ts';

/** The span of time that a flag names, and perhaps a band of frequencies in it. */
export interface Extent extends TimeSpan {
  /** The flag and its value as they were typed, for messages. */
  given: string;
  band: { lowHz: number; highHz: number } | null;
}

/** A length rounded to two decimals still counts as the end of the sound. */
export const END_TOLERANCE_SECONDS = 0.005;

/** Reads T0:T1 or T0:T1:F0:F1. */
export function parseBox(text: string, given: string): Extent {
  const numbers = text.split(':').map(decimalOf);
  if (![2, 4].includes(numbers.length) || !numbers.every((number) => number >= 0)) {
    throw new InvalidArgumentError('Give T0:T1 or T0:T1:F0:F1, in seconds and hertz from 0 up.');
  }
  const [startSeconds, endSeconds, lowHz = 0, highHz = Infinity] = numbers;
  if (endSeconds <= startSeconds) {
    throw new InvalidArgumentError('The span is empty. Give T1 later than T0.');
  }
  if (highHz <= lowHz) throw new InvalidArgumentError('The band is empty. Give F1 higher than F0.');
  return { given, startSeconds, endSeconds, band: numbers.length === 4 ? { lowHz, highHz } : null };
}

/** Reads T0:T1. */
export function parseSpan(text: string, given: string): Extent {
  const numbers = text.split(':').map(decimalOf);
  if (numbers.length === 2 && numbers.every((number) => number >= 0)) return parseBox(text, given);
  throw new InvalidArgumentError('Give T0:T1, in seconds from 0 up.');
}

/** Throws an `InputError` if an extent lies outside the sound. */
export function checkExtent(extent: Extent, { sampleRate, length }: SoundShape): void {
  const { given, startSeconds, endSeconds, band } = extent;
  const [seconds, nyquistHz] = [length / sampleRate, sampleRate / 2];
  if (startSeconds >= seconds || endSeconds > seconds + END_TOLERANCE_SECONDS) {
    const limit = `Give times from 0 to ${seconds.toFixed(3)} s.`;
    throw new InputError(`${given} goes past the end of the sound. ${limit}`);
  }
  if (band && band.highHz > nyquistHz) {
    const limit = `Give frequencies from 0 to ${nyquistHz} Hz.`;
    throw new InputError(`${given} goes past half the sample rate. ${limit}`);
  }
}

/** The samples of an extent. Throws an `InputError` if the sound has none there. */
export function samplesWithin(extent: Extent, shape: SoundShape): Span {
  checkExtent(extent, shape);
  const start = Math.round(extent.startSeconds * shape.sampleRate);
  const end = Math.min(Math.round(extent.endSeconds * shape.sampleRate), shape.length);
  if (start < end) return { start, end };
  throw new InputError(`${extent.given} holds no whole sample. Give a longer span.`);
}

export function inSeconds({ start, end }: Span, sampleRate: number): TimeSpan {
  return { startSeconds: start / sampleRate, endSeconds: end / sampleRate };
}
