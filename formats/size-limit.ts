import { InputError } from '../dsp/input-error.ts';
import type { SoundShape } from '../dsp/sound.ts';

const SAMPLES_PER_MINUTE = 60 * 48_000 * 2;

/** The most samples over all channels. A spare minute is for a take that runs over. */
export const SIZE_LIMITS = {
  /** An hour of 48 kHz stereo, held twice: as the source and as the result. */
  inMemory: 61 * SAMPLES_PER_MINUTE,
  /** A private window of Chromium has 2 GiB for blobs, which the source and an export must share. */
  inBrowser: 41 * SAMPLES_PER_MINUTE,
  /** For a device that reports less than 8 GB. */
  inLittleMemory: 31 * SAMPLES_PER_MINUTE,
  /** Six hours, with which every sample's index still fits in 31 bits. */
  onDisk: 361 * SAMPLES_PER_MINUTE,
};

/** Throws an `InputError` for a sound past the limit, which it states for that rate and layout. */
export function checkSize(
  { sampleRate, channelCount, length }: SoundShape,
  mostSamples = SIZE_LIMITS.inMemory,
  isStillGrowing = false,
): void {
  if (length * channelCount <= mostSamples) return;
  const lasts = isStillGrowing ? 'runs on' : `lasts ${duration(Math.ceil(length / sampleRate))}`;
  const limit = duration(Math.floor(mostSamples / channelCount / sampleRate));
  const layout = ['mono', 'stereo'][channelCount - 1] ?? `with ${channelCount} channels`;
  throw new InputError(
    `The sound is too long: it ${lasts}, and the limit at ${sampleRate / 1000} kHz ` +
      `${layout} is ${limit}. Split it into shorter files.`,
  );
}

function duration(seconds: number): string {
  const parts = [
    [Math.floor(seconds / 3600), 'h'],
    [Math.floor(seconds / 60) % 60, 'min'],
    [seconds % 60, 's'],
  ] as const;
  return parts.flatMap(([count, unit]) => (count > 0 ? `${count} ${unit}` : [])).join(' ');
}
