import type { Settings } from '../../document/settings.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { allocatePlane } from '../../dsp/kernels/plane.ts';
import { fillRandomPhase, hash } from '../../dsp/random.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import { FFT_SIZES } from '../../dsp/transform/settings.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { choice, soundName } from '../course/fields.ts';
import { unless, type Lesson, type Trial } from '../course/lesson.ts';
import { fitted } from './opening.ts';
import { problemOf, resynthesise, spectraWith } from './resynthesis.ts';
import { cellsOf, extentOf, spectrogramOf, type Spectrogram } from './spectrogram.ts';

const FIELDS = {
  sound: soundName('Speech'),
  phase: choice('zero', ['original', 'zero', 'random', 'swapped']),
  window: choice(512, FFT_SIZES),
  lender: soundName('Tabla'),
};

interface Rephased {
  result: Sound;
  errorDb: number | null;
  /** The phase that went in, in turns of π, on the cells of the spectrograms. */
  given: Float32Array;
}

interface PhaseOutcome extends Rephased {
  original: Sound;
  /** The other half of a swap: the lender's magnitude under this sound's phase. */
  converse: Sound | null;
  before: Spectrogram;
  after: Spectrogram;
  framesPerSecond: number;
}

export function quarterHops(fftSize: number): Settings {
  return { ...DEFAULT_SETTINGS, window: 'hann', fftSize, hop: fftSize / 4 };
}

/** Keeps a sound's magnitude, gives it another phase, and analyses what comes out. */
export function replacePhase(
  { sound, lender, phase, window }: Omit<Trial<typeof FIELDS>, 'lender'> & { lender: Sound },
  kernels: Kernels,
): PhaseOutcome {
  const settings = quarterHops(window);
  const other =
    phase === 'swapped' ? fitted(lender, sound.sampleRate, sound.channels[0].length) : null;
  const donor = phase === 'zero' || phase === 'random' ? phase : (other ?? sound);
  const rephased = rephase(kernels, sound, donor, settings);
  return {
    ...rephased,
    original: sound,
    converse: other && rephase(kernels, other, sound, settings).result,
    before: spectrogramOf(kernels, sound, settings),
    after: spectrogramOf(kernels, rephased.result, settings),
    framesPerSecond: sound.sampleRate / settings.hop,
  };
}

function rephase(
  kernels: Kernels,
  sound: Sound,
  donor: Sound | 'zero' | 'random',
  settings: Settings,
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
    });
    const { samples, errorDb } = resynthesise(problem, spectraWith(problem, phases));
    const given = cellsOf(extentOf(transform.grid, sound), phases.rows, frames.start);
    return {
      result: { ...sound, channels: [samples] },
      errorDb,
      given: given.map((radians) => radians / Math.PI),
    };
  });
}

export const WHY_PHASE: Lesson<typeof FIELDS, PhaseOutcome> = {
  fields: FIELDS,
  seconds: 3,
  exercises: [
    {
      id: 'robot',
      task: 'Make the voice buzz at a steady 250 Hz.',
      judge: ({ phase }, { framesPerSecond }) => [
        unless(phase === 'zero', 'This phase does not give a steady buzz.'),
        unless(framesPerSecond === 250, `Frames come ${framesPerSecond} times a second.`),
      ],
    },
  ],
};
