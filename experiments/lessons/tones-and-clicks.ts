import { TWO_PI } from '../../dsp/phase.ts';
import type { Sound } from '../../dsp/sound.ts';

const SAMPLE_RATE = 16000;
const SECONDS = 0.6;

export const TONES_HZ = [400, 460];
export const CLICKS_SECONDS = [0.29, 0.305];

/** Two tones 60 Hz apart, and two clicks 15 ms apart. */
export function tonesAndClicks(): Sound {
  const samples = Float32Array.from({ length: SECONDS * SAMPLE_RATE }, (_, n) => {
    const seconds = n / SAMPLE_RATE;
    const fade = Math.min(1, seconds / 0.05, (SECONDS - seconds) / 0.05);
    return TONES_HZ.reduce(
      (sum, hertz) => sum + 0.03 * fade * Math.sin(TWO_PI * hertz * seconds),
      0,
    );
  });
  for (const seconds of CLICKS_SECONDS) samples[Math.round(seconds * SAMPLE_RATE)] += 0.9;
  return { sampleRate: SAMPLE_RATE, channels: [samples] };
}
