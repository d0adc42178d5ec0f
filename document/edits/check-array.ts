import { isRepair } from '../settings.ts';
import type { Recipe } from '../document.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { StftSettings, TransformSettings } from '../../dsp/transform/settings.ts';
import { WINDOWS } from '../../dsp/transform/windows.ts';
import { arrayAmong } from './array.ts';
import { isWarped } from './kind.ts';
import { warpOf } from './layout.ts';

const NO_PITCH_SHIFT =
  'A pitch shift resamples the sound, and an array has none. Export it as audio and shift that.';

function isSameTransform(a: StftSettings, b: TransformSettings): boolean {
  return !b.gabor && a.window === b.window && a.fftSize === b.fftSize && a.hop === b.hop;
}

/** Throws an `InputError` for what would need the sound that an array came without. */
export function checkArrayRecipe({ settings, edits }: Recipe): void {
  const array = arrayAmong(edits);
  // In Repair an array is a step of its own, and the later steps have its sound.
  if (!array || isRepair(settings)) return;
  if (!isSameTransform(array, settings)) {
    throw new InputError(
      `The array holds magnitudes only for its own transform: ${WINDOWS[array.window].label} ` +
        `window, FFT size ${array.fftSize}, hop ${array.hop}. For another, export it as audio.`,
    );
  }
  if (isWarped({ ...warpOf(edits), time: 1 })) throw new InputError(NO_PITCH_SHIFT);
}
