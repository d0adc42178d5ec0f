import { InputError } from '../../dsp/input-error.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { scoreSounds, type Scores } from '../../dsp/metrics/score.ts';
import type { Sound } from '../../dsp/sound.ts';
import { checkSound } from './checks.ts';
import { settingsOf, type Options } from './options.ts';

export type { Scores };

/** The transform is that of the two spectral figures. `align: false` takes the sounds to be in time. */
export type ScoreOptions = Pick<Options, 'window' | 'fftSize' | 'hop'> & { align?: boolean };

function checkScorable(sound: Sound): void {
  checkSound(sound);
  const { sampleRate } = sound;
  if (!(sampleRate >= 1000 && sampleRate < Infinity)) {
    throw new InputError(`The sample rate cannot be ${sampleRate}. Scores need 1000 Hz or more.`);
  }
}

/** Spectral convergence, log-spectral distance, SNR, SI-SDR and ESTOI of a sound, aligned in time. */
export function score(reference: Sound, sound: Sound, options: ScoreOptions = {}): Scores {
  [reference, sound].forEach(checkScorable);
  const { align, ...rest } = options;
  const transform = settingsOf(rest, reference.sampleRate);
  return scoreSounds(defaultKernels(), reference, sound, { align, transform });
}
