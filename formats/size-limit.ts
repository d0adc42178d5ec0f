import { InputError } from '../dsp/input-error.ts';
import type { SoundShape } from '../dsp/sound.ts';

/** Over all channels: 31 minutes of 48 kHz stereo, so that half an hour that runs over opens. */
const MOST_SAMPLES = 31 * 60 * 48_000 * 2;

/** Throws an `InputError` for a sound past the limit, which it states for that rate and layout. */
export function checkSize({ sampleRate, channelCount, length }: SoundShape): void {
  if (length * channelCount <= MOST_SAMPLES) return;
  const lasts = duration(Math.ceil(length / sampleRate));
  const limit = duration(Math.floor(MOST_SAMPLES / channelCount / sampleRate));
  const layout = ['mono', 'stereo'][channelCount - 1] ?? `with ${channelCount} channels`;
  throw new InputError(
    `The sound is too long: it lasts ${lasts}, and the limit at ${sampleRate / 1000} kHz ` +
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
