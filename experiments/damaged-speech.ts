import type { TimeSpan } from '../document/edits/times.ts';
import { uniform } from '../dsp/random.ts';
import type { Sound } from '../dsp/sound.ts';
import { withClicks } from './clicks.ts';

export const SPEECH_DROPOUTS: readonly TimeSpan[] = [
  { startSeconds: 1.44, endSeconds: 1.452 },
  { startSeconds: 3.12, endSeconds: 3.145 },
  { startSeconds: 5.1, endSeconds: 5.118 },
];
const HUM = { hertz: 49.96, level: 0.02, harmonics: 8 };
const HISS_PEAK = 0.004;
const CLIPPING_LEVEL = 0.5;

/** The speech sample as a bad transfer would leave it, with the faults in the order of their causes. */
export function damagedSpeech({ sampleRate, channels: [clean] }: Sound): Sound {
  const { samples } = withClicks(clean, sampleRate, { seed: 7, perSecond: 3 });
  const damaged = samples.map((sample, n) => {
    const phase = (2 * Math.PI * HUM.hertz * n) / sampleRate;
    let noise = HISS_PEAK * (uniform(1, n) - uniform(2, n));
    for (let k = 1; k <= HUM.harmonics; k++) noise += (HUM.level / k) * Math.sin(k * (phase + k));
    return Math.min(Math.max(sample + noise, -CLIPPING_LEVEL), CLIPPING_LEVEL);
  });
  for (const { startSeconds, endSeconds } of SPEECH_DROPOUTS) {
    damaged.fill(0, Math.round(startSeconds * sampleRate), Math.round(endSeconds * sampleRate));
  }
  return { sampleRate, channels: [damaged] };
}
