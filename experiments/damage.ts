import type { Bounds } from '../document/edits/region.ts';
import { uniform } from '../dsp/random.ts';
import type { Sound } from '../dsp/sound.ts';

/** One fault, and the box that has to be healed to be rid of it. */
export interface Fault extends Bounds {
  kind: 'click' | 'dropout' | 'beep';
}

const FULL_BAND = { lowHz: 0, highHz: 1e5 };
const BEEP_FADE_SECONDS = 0.01;

/** The faults of the damaged sample, for a recording of three seconds. */
export const FAULTS: readonly Fault[] = [
  { kind: 'click', startSeconds: 0.45, endSeconds: 0.452, ...FULL_BAND },
  { kind: 'dropout', startSeconds: 0.85, endSeconds: 0.87, ...FULL_BAND },
  { kind: 'beep', startSeconds: 1.3, endSeconds: 1.4, lowHz: 2000, highHz: 3000 },
  { kind: 'click', startSeconds: 1.85, endSeconds: 1.852, ...FULL_BAND },
  { kind: 'dropout', startSeconds: 2.3, endSeconds: 2.34, ...FULL_BAND },
];

function spoilt(sample: number, fault: Fault, n: number, sampleRate: number): number {
  if (fault.kind === 'dropout') return 0;
  const [since, until] = [n / sampleRate - fault.startSeconds, fault.endSeconds - n / sampleRate];
  if (fault.kind === 'click') return sample + ((uniform(1, n) - 0.5) * until) / (since + until);
  const rise = Math.min(since, until, BEEP_FADE_SECONDS) / BEEP_FADE_SECONDS;
  const hertz = (fault.lowHz + fault.highHz) / 2;
  const level = 0.25 * Math.sin((Math.PI / 2) * rise) ** 2;
  return sample + level * Math.sin(2 * Math.PI * hertz * since);
}

/** A copy of a sound with faults in every channel. */
export function damaged({ sampleRate, channels }: Sound, faults = FAULTS): Sound {
  const copies = channels.map((samples) => samples.slice());
  for (const samples of copies) {
    for (const fault of faults) {
      const end = Math.min(Math.round(fault.endSeconds * sampleRate), samples.length);
      for (let n = Math.round(fault.startSeconds * sampleRate); n < end; n++) {
        samples[n] = spoilt(samples[n], fault, n, sampleRate);
      }
    }
  }
  return { sampleRate, channels: copies };
}
