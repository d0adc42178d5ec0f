import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { solvePghi } from '../../dsp/retrieval/pghi.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { WINDOW_NAMES, type TransformSettings } from '../../dsp/transform/settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { estimatedOffsets, mismatch, trueOffsets } from './gradients-offsets.ts';
import { problemOf, resynthesise } from './resynthesis.ts';
import { settingsFor, shownLevels, shownPart } from './gradients-view.ts';

/** One of the two slopes. The pictures are frames × bins; the mismatch is over all bins. */
interface SlopePair {
  truth: Float32Array;
  estimate: Float32Array;
  mismatch: number | null;
}

export interface WindowTrial {
  settings: TransformSettings;
  bins: number;
  levelsDb: Float32Array;
  hertz: SlopePair;
  milliseconds: SlopePair;
  /** By PGHI, from the estimated slopes. */
  rebuilt: Sound;
  errorDb: number | null;
}

interface Input {
  sound: Sound;
  /** Where the pictures end. */
  highHz: number;
}

function tryWindow(input: Input, settings: TransformSettings, kernels: Kernels): WindowTrial {
  const { sampleRate, channels } = input.sound;
  const problem = problemOf(createStft(kernels, settings), channels[0]);
  const wanted = Math.floor((input.highHz * settings.fftSize) / sampleRate) + 1;
  const bins = Math.min(wanted, problem.transform.grid.bins);
  const truth = trueOffsets(problem, sampleRate);
  const estimate = estimatedOffsets(problem, sampleRate);
  const pairOf = (a: Float32Array, b: Float32Array): SlopePair => ({
    truth: shownPart(problem, a, bins),
    estimate: shownPart(problem, b, bins),
    mismatch: mismatch(a, b, problem.magnitudes.data),
  });
  const inMilliseconds = (seconds: Float32Array): Float32Array => seconds.map((s) => 1000 * s);
  const { spectra } = solvePghi(problem, DEFAULT_SETTINGS);
  const { samples, errorDb } = resynthesise(problem, spectra);
  return {
    settings,
    bins,
    levelsDb: shownLevels(problem, bins),
    hertz: pairOf(truth.hertz, estimate.hertz),
    milliseconds: pairOf(inMilliseconds(truth.seconds), inMilliseconds(estimate.seconds)),
    rebuilt: { sampleRate, channels: [samples] },
    errorDb,
  };
}

/** The true and the estimated phase gradients of a sound, under each window. */
export function compareGradients(input: Input, kernels: Kernels): WindowTrial[] {
  return WINDOW_NAMES.map((window) =>
    kernels.scoped(() => tryWindow(input, settingsFor(input.sound.sampleRate, window), kernels)),
  );
}
