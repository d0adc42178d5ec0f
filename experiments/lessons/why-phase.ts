import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { allocatePlane } from '../../dsp/kernels/plane.ts';
import { fillRandomPhase, hash } from '../../dsp/random.ts';
import { resampled } from '../../dsp/resample.ts';
import type { TransformSettings } from '../../dsp/transform/settings.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { closeUpOf, type CloseUp } from './close-up.ts';
import { problemOf, resynthesise, spectraWith } from './resynthesis.ts';

export type PhaseSource = 'original' | 'zero' | 'random' | 'swapped';

interface PhaseTrial {
  sound: Sound;
  /** Lends its phase when that is `swapped`. */
  other: Sound;
  source: PhaseSource;
  settings: TransformSettings;
}

interface Rephased {
  result: Sound;
  errorDb: number | null;
}

interface PhaseOutcome extends Rephased {
  original: Sound;
  /** The other half of a swap: the other sound's magnitude under this one's phase. */
  converse: Sound | null;
  before: CloseUp;
  after: CloseUp;
  /** The phase that went in, in turns of π, on the cells of `before`. */
  given: Float32Array;
}

/** Keeps a sound's magnitude, gives it another phase, and analyses what comes out. */
export function replacePhase(trial: PhaseTrial, kernels: Kernels): PhaseOutcome {
  const { sound, source, settings } = trial;
  const other = source === 'swapped' ? fittedTo(sound, trial.other) : null;
  const donor = source === 'zero' || source === 'random' ? source : (other ?? sound);
  const before = closeUpOf(kernels, sound, settings);
  const given = new Float32Array(before.phase.length);
  const rephased = rephase(kernels, sound, donor, settings, (frame, phase) => {
    if (frame < 0 || frame >= before.frames) return;
    given.set(phase.subarray(0, before.bins), frame * before.bins);
  });
  return {
    ...rephased,
    original: sound,
    converse: other && rephase(kernels, other, sound, settings).result,
    before,
    after: closeUpOf(kernels, rephased.result, settings),
    given: given.map((radians) => radians / Math.PI),
  };
}

function rephase(
  kernels: Kernels,
  sound: Sound,
  donor: Sound | 'zero' | 'random',
  settings: TransformSettings,
  onPhase?: (frame: number, phase: Float32Array) => void,
): Rephased {
  return kernels.scoped(() => {
    const transform = createStft(kernels, settings);
    const problem = problemOf(transform, sound.channels[0]);
    const { frames, magnitudes } = problem;
    const lent =
      typeof donor === 'string' ? null : analyseFrames(transform, readerOf(donor), 0, frames);
    const phases = allocatePlane(kernels, magnitudes.rows.length, transform.grid.stride);
    phases.rows.forEach((phase, row) => {
      if (lent) kernels.phase(lent[row], phase);
      if (donor === 'random') fillRandomPhase(hash(1, row), phase);
      onPhase?.(frames.start + row, phase);
    });
    const { samples, errorDb } = resynthesise(problem, spectraWith(problem, phases));
    return { result: { ...sound, channels: [samples] }, errorDb };
  });
}

/** The other sound at this one's sample rate, cut or repeated to its length. */
function fittedTo({ sampleRate, channels: [{ length }] }: Sound, other: Sound): Sound {
  const ratio = other.sampleRate / sampleRate;
  const once = new Float32Array(Math.max(Math.round(other.channels[0].length / ratio), 1));
  resampled(readerOf(other), ratio).read(0, 0, once);
  return { sampleRate, channels: [Float32Array.from({ length }, (_, i) => once[i % once.length])] };
}
