import { InputError } from '../../dsp/input-error.ts';

export const MOST_CHANNELS = 32;
const LARGEST_FLOAT_32 = 3.4028234663852886e38;
export const HIGHEST_RATE = 768_000;

/** A refusal of audio that we have no reader for, but that a browser or ffmpeg may know. */
export class ForeignEncodingError extends InputError {}

/** The same for a file with no mark of any format, which may also be headerless PCM. */
export class UnknownFormatError extends ForeignEncodingError {}

export function foreignEncoding(format: string, encoding: string): ForeignEncodingError {
  return new ForeignEncodingError(
    `The ${format} file's encoding (${encoding}) does not open here. Save it as PCM WAV or FLAC.`,
  );
}

export function damaged(format: string, cause: string): InputError {
  return new InputError(`The ${format} file is damaged: ${cause}. Save it again from its source.`);
}

export function noSamples(): InputError {
  return new InputError('The file holds no samples. Choose another one.');
}

/** Refuses a header whose figures no recording has. */
export function checkPlausible(format: string, sampleRate: number, channelCount: number): void {
  if (channelCount === 0 || channelCount > MOST_CHANNELS) {
    throw damaged(format, `it claims ${channelCount} channels`);
  }
  if (!(sampleRate >= 1 && sampleRate <= HIGHEST_RATE)) {
    throw damaged(format, `it claims a sample rate of ${sampleRate} Hz`);
  }
}

export const ENDS_EARLY = 'The file ends early, so the end of the sound is missing.';
export const PARTS_DAMAGED = 'Parts of the file are damaged, and their sound is missing.';
export const VIDEO_LEFT_OUT = 'The file also holds video, which was left out.';

/** `number` counts the sound tracks from 1, and `details` are whatever tells this one apart. */
export function trackLeftOut(number: number, details: (string | false | undefined)[]): string {
  const known = details.filter(Boolean).join(', ').slice(0, 120);
  return `Only the first sound track opened. Track ${number} (${known}) was left out.`;
}

export function bytesLeftOut(count: number): string {
  return `${count} bytes after the sound are not part of it by the file's own account, and were left out.`;
}

export function shortfallWarnings(length: number, promised: number): string[] {
  return length < promised
    ? [`The file ends early: it holds ${length} of ${promised} samples.`]
    : [];
}

/** One such sample would spoil every frame that holds it. Returns how many there were. */
export function zeroNonFinite(channels: (Float32Array | Float64Array)[]): number {
  let count = 0;
  for (const samples of channels) {
    for (let i = 0; i < samples.length; i++) {
      if (Math.abs(samples[i]) <= LARGEST_FLOAT_32) continue;
      samples[i] = 0;
      count++;
    }
  }
  return count;
}

export function nonFiniteWarnings(count: number): string[] {
  const subject = count === 1 ? '1 sample was' : `${count} samples were`;
  return count > 0 ? [`${subject} not finite and became 0.`] : [];
}
