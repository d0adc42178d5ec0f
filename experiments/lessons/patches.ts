import type { Recipe } from '../../document/document.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { errorDb } from '../../dsp/metrics/error.ts';
import { wrap } from '../../dsp/phase.ts';
import { render } from '../../document/render.ts';
import type { Sound } from '../../dsp/sound.ts';
import { closeUpOf, type CloseUp } from './close-up.ts';

interface Patches {
  original: Sound;
  result: Sound;
  errorDb: number | null;
  /** The same ratio as E, between the samples themselves. */
  waveformErrorDb: number | null;
  after: CloseUp;
  /** In degrees, on the cells of `after`. */
  phaseError: Float32Array;
  /** From 1 for the loud cells to 0 for those whose phase does not matter. */
  weight: Float32Array;
}

const FULL_WEIGHT_DB = -35;
const NO_WEIGHT_DB = -60;

/** Rebuilds a sound, and compares it with the original in phase, magnitude and waveform. */
export function findPatches(
  { sound, recipe }: { sound: Sound; recipe: Recipe },
  kernels: Kernels,
): Patches {
  const rendering = render({ source: sound, ...recipe }, undefined, kernels);
  const before = closeUpOf(kernels, sound, recipe.settings);
  const after = closeUpOf(kernels, rendering.sound, recipe.settings);
  const sums = { squaredError: 0, energy: 0 };
  sound.channels[0].forEach((sample, index) => {
    sums.squaredError += (rendering.sound.channels[0][index] - sample) ** 2;
    sums.energy += sample ** 2;
  });
  return {
    original: sound,
    result: rendering.sound,
    errorDb: rendering.errorDb,
    waveformErrorDb: errorDb(sums),
    after,
    phaseError: after.phase.map(
      (phase, cell) => (wrap(phase - before.phase[cell]) * 180) / Math.PI,
    ),
    weight: before.levelDb.map((level) =>
      Math.min(Math.max((level - NO_WEIGHT_DB) / (FULL_WEIGHT_DB - NO_WEIGHT_DB), 0), 1),
    ),
  };
}
