import type { Settings } from '../../document/settings.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { solvePghi } from '../../dsp/retrieval/pghi.ts';
import type { Sound } from '../../dsp/sound.ts';
import { WINDOW_NAMES } from '../../dsp/transform/settings.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { choice, soundName } from '../course/fields.ts';
import { atMost, type Lesson, type Trial } from '../course/lesson.ts';
import { rowsOf } from './coefficients.ts';
import { framing } from './framing.ts';
import { estimatedOffsets, mismatch, stepErrorDegrees, trueOffsets } from './gradients-offsets.ts';
import { problemOf, resynthesise } from './resynthesis.ts';
import { cellsOf, extentOf, levelsOf, type Spectrogram } from './spectrogram.ts';

/** Long enough to show the slopes around each harmonic. The heap lesson uses the same. */
export const WINDOW_SECONDS = 0.06;

const FIELDS = {
  sound: soundName('Guitar'),
  window: choice('gauss', WINDOW_NAMES),
  top: choice(1000, [1000, 2000, 4000, 8000, 16000]),
  view: choice('estimate', ['estimate', 'difference']),
};

/** One of the two slopes, on the cells of the spectrogram. The mismatch is over all bins. */
interface SlopePair {
  truth: Float32Array;
  estimate: Float32Array;
  mismatch: number | null;
}

export interface WindowTrial {
  settings: Settings;
  levels: Spectrogram;
  hertz: SlopePair;
  milliseconds: SlopePair;
  stepErrorDegrees: number | null;
  /** By PGHI, from the estimated slopes. */
  rebuilt: Sound;
  errorDb: number | null;
}

type Input = Pick<Trial<typeof FIELDS>, 'sound' | 'top'>;

function tryWindow({ sound, top }: Input, settings: Settings, kernels: Kernels): WindowTrial {
  const { sampleRate, channels } = sound;
  const problem = problemOf(createStft(kernels, settings), channels[0]);
  const { transform, magnitudes, frames } = problem;
  const extent = extentOf(transform.grid, sound, top);
  const shown = (plane: Float32Array, scale: number): Float32Array =>
    cellsOf(extent, rowsOf(problem, plane), frames.start).map((value) => scale * value);
  const pairOf = (truth: Float32Array, estimate: Float32Array, scale: number): SlopePair => {
    const apart = mismatch(truth, estimate, magnitudes.data);
    const pictures = { truth: shown(truth, scale), estimate: shown(estimate, scale) };
    return { ...pictures, mismatch: apart === null ? null : scale * apart };
  };
  const truth = trueOffsets(problem, sampleRate);
  const estimate = estimatedOffsets(problem, sampleRate);
  const { samples, errorDb } = resynthesise(problem, solvePghi(problem, settings).spectra);
  return {
    settings,
    levels: levelsOf(extent, magnitudes.rows, frames.start),
    hertz: pairOf(truth.hertz, estimate.hertz, 1),
    milliseconds: pairOf(truth.seconds, estimate.seconds, 1000),
    stepErrorDegrees: stepErrorDegrees(problem),
    rebuilt: { sampleRate, channels: [samples] },
    errorDb,
  };
}

/** The true and the estimated phase gradients of a sound, under each window. */
export function compareGradients(input: Input, kernels: Kernels): WindowTrial[] {
  const settings = framing(input.sound.sampleRate, 8, WINDOW_SECONDS);
  return WINDOW_NAMES.map((window) =>
    kernels.scoped(() => tryWindow(input, { ...settings, window }, kernels)),
  );
}

export const GRADIENTS: Lesson<typeof FIELDS, WindowTrial[]> = {
  fields: FIELDS,
  seconds: 1.5,
  exercises: [
    {
      id: 'exact-slopes',
      task: 'Find a sound and a window whose slopes are so exact that E is −50 dB or less.',
      takesAnySound: true,
      judge: ({ window }, trials) => [
        atMost('E', trials[WINDOW_NAMES.indexOf(window)].errorDb, -50),
      ],
    },
  ],
};
