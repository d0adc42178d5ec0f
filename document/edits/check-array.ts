import { checkJointIterations } from '../check-settings.ts';
import { isRepair } from '../settings.ts';
import type { Recipe } from '../document.ts';
import { InputError } from '../../dsp/input-error.ts';
import {
  winLengthOf,
  type StftSettings,
  type TransformSettings,
} from '../../dsp/transform/settings.ts';
import { WINDOWS } from '../../dsp/transform/windows.ts';
import { arrayAmong } from './array.ts';
import { isWarped } from './kind.ts';
import { warpOf } from './layout.ts';

const NO_PITCH_SHIFT =
  'A pitch shift resamples the sound, and an array has none. Export it as audio and shift that.';

function isSameTransform(a: StftSettings, b: TransformSettings): boolean {
  const fieldsOf = (stft: StftSettings): string =>
    [stft.window, stft.fftSize, stft.hop, winLengthOf(stft), stft.frameOffset ?? 0].join();
  return !b.gabor && fieldsOf(a) === fieldsOf(b);
}

/** Throws an `InputError` for what would need the sound that an array came without. */
export function checkArrayRecipe({ settings, edits }: Recipe): void {
  const array = arrayAmong(edits);
  if (array?.mel) checkJointIterations(settings);
  // In Repair an array is a step of its own, and the later steps have its sound.
  if (!array || isRepair(settings)) return;
  if (!isSameTransform(array, settings)) {
    const length = array.winLength ? ` of ${array.winLength} samples` : '';
    throw new InputError(
      `The array holds magnitudes only for its own transform: ${WINDOWS[array.window].label} ` +
        `window${length}, FFT size ${array.fftSize}, hop ${array.hop}. For another, export it as audio.`,
    );
  }
  if (isWarped({ ...warpOf(edits), time: 1 })) throw new InputError(NO_PITCH_SHIFT);
}
