import { InputError } from '../../dsp/input-error.ts';
import type { SoundShape, Span } from '../../dsp/sound.ts';

/** A stretch of time, in seconds from the start of an edit's input. */
export interface TimeSpan {
  startSeconds: number;
  endSeconds: number;
}

/** Times are shown to the millisecond, so one that is typed back in can overshoot by this much. */
const SLACK_SECONDS = 0.001;

/** The sample boundary nearest to a time, within the sound. */
export function sampleAt(seconds: number, { sampleRate, length }: SoundShape): number {
  return Math.min(Math.max(Math.round(seconds * sampleRate), 0), length);
}

export function samplesIn({ startSeconds, endSeconds }: TimeSpan, sound: SoundShape): Span {
  return { start: sampleAt(startSeconds, sound), end: sampleAt(endSeconds, sound) };
}

function secondsText(seconds: number): string {
  return `${Number.isFinite(seconds) ? Number(seconds.toFixed(3)) : seconds} s`;
}

function liesWithin(seconds: number, { sampleRate, length }: SoundShape): boolean {
  return Number.isFinite(seconds) && seconds >= 0 && seconds <= length / sampleRate + SLACK_SECONDS;
}

function outside(subject: string, { sampleRate, length }: SoundShape): InputError {
  const lasts = secondsText(length / sampleRate);
  return new InputError(
    `${subject} outside the sound, which lasts ${lasts}. Choose times from 0 s to ${lasts}.`,
  );
}

/** Throws an `InputError` unless the time lies in the sound. `noun` names the edit. */
export function checkTime(noun: string, seconds: number, sound: SoundShape): void {
  if (liesWithin(seconds, sound)) return;
  throw outside(`The ${noun} at ${secondsText(seconds)} lies`, sound);
}

/** Throws an `InputError` unless the span lies in the sound and holds a sample. */
export function checkSpan(noun: string, span: TimeSpan, sound: SoundShape): void {
  const { startSeconds, endSeconds } = span;
  const subject = `The ${noun} from ${secondsText(startSeconds)} to ${secondsText(endSeconds)}`;
  if (!liesWithin(startSeconds, sound) || !liesWithin(endSeconds, sound)) {
    throw outside(`${subject} reaches`, sound);
  }
  const { start, end } = samplesIn(span, sound);
  if (start >= end) throw new InputError(`${subject} holds no sound. Let it end after it starts.`);
}
