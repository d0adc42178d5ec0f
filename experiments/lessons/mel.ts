import type { Settings } from '../../document/settings.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { allocatePlane } from '../../dsp/kernels/plane.ts';
import { cornersHz } from '../../dsp/mel/bank.ts';
import { createMelFilters, type MelAnalysis } from '../../dsp/mel/filters.ts';
import { createGuess } from '../../dsp/mel/guess.ts';
import { solveJointly } from '../../dsp/mel/joint.ts';
import { solvePghi } from '../../dsp/retrieval/pghi.ts';
import type { Problem } from '../../dsp/retrieval/problem.ts';
import type { Sound } from '../../dsp/sound.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { choice, range, soundName } from '../course/fields.ts';
import { atLeast, atMost, type Lesson, type Trial } from '../course/lesson.ts';
import { framing } from './framing.ts';
import { distanceDb, problemOf, resynthesise } from './resynthesis.ts';
import { withoutRumble } from './rumble.ts';
import { extentOf, levelsOf, type Spectrogram } from './spectrogram.ts';

const SECONDS = 2;
/** With Hann and 4× overlap at 16 kHz, this is the FFT of 1024 that speech synthesisers use. */
const WINDOW_SECONDS = 0.064;

const FIELDS = {
  sound: soundName('Speech'),
  bands: choice(80, [10, 20, 40, 80, 128]),
  iterations: choice(0, [0, 1, 4, 16, 64]),
  /** Of the frame whose spectrum is shown, in seconds. */
  time: range(1.52, 0, SECONDS, 0.01),
};

export interface MelTrip {
  sound: Sound;
  settings: Settings;
  original: Spectrogram;
  /** The mean level of each band, drawn over the bins that are nearest to its centre. */
  banded: Spectrogram;
  returned: Spectrogram;
  /** How many numbers a frame has before the bank. */
  allBins: number;
  result: Sound;
  /** E against the true magnitudes, and the same ratio between the two mel spectrograms. */
  errorDb: number | null;
  melErrorDb: number | null;
}

/** Keeps only a sound's mel spectrogram, and makes a sound of that again. */
export function invertMel(trial: Omit<Trial<typeof FIELDS>, 'time'>, kernels: Kernels): MelTrip {
  const { bands, iterations } = trial;
  // No band covers 0 Hz, and the loss of an offset that nobody hears would rule E.
  const sound = withoutRumble(trial.sound);
  const { sampleRate } = sound;
  const settings: Settings = {
    ...framing(sampleRate, 4, WINDOW_SECONDS),
    window: 'hann',
    melBands: bands,
    iterations,
  };
  const transform = createStft(kernels, settings);
  const { grid } = transform;
  const analysis: MelAnalysis = {
    scale: 'slaney',
    bands,
    lowHz: 0,
    highHz: sampleRate / 2,
    norm: 'area',
    power: 1,
  };
  const filters = createMelFilters(kernels, grid, analysis, sampleRate);
  const melOf = ({ magnitudes }: Problem): Float32Array[] =>
    magnitudes.rows.map((row) => {
      const levels = filters.allocateBands();
      filters.levels(row, levels);
      return levels;
    });

  const truth = problemOf(transform, sound.channels[0]);
  const levels = melOf(truth);
  const guessed = { ...truth, magnitudes: allocatePlane(kernels, levels.length, grid.stride) };
  const guess = createGuess(filters);
  levels.forEach((row, frame) => guess(row, guessed.magnitudes.rows[frame]));
  const start = solvePghi(guessed, settings).spectra;
  const { spectra } = solveJointly(guessed, start, { filters, levels }, iterations);
  const { samples, errorDb } = resynthesise(truth, spectra);
  const found = problemOf(transform, samples);

  const centres = cornersHz(analysis).subarray(1, -1);
  const nearestBands = Array.from({ length: grid.bins }, (_, bin) => {
    const distances = centres.map((hertz) =>
      Math.abs(hertz - bin * grid.cyclesPerBin * sampleRate),
    );
    return distances.indexOf(Math.min(...distances));
  });
  const means = levels.map((row) =>
    Float32Array.from(nearestBands, (band) => row[band] / (filters.bank.sums[band] || 1)),
  );
  const shown = (rows: Float32Array[]): Spectrogram =>
    levelsOf(extentOf(grid, sound), rows, truth.frames.start);
  const joined = (rows: Float32Array[]): Float32Array =>
    Float32Array.from(rows.flatMap((row) => [...row]));
  return {
    sound,
    settings,
    original: shown(truth.magnitudes.rows),
    banded: shown(means),
    returned: shown(found.magnitudes.rows),
    allBins: grid.bins,
    result: { sampleRate, channels: [samples] },
    errorDb,
    melErrorDb: distanceDb(joined(melOf(found)), joined(levels)),
  };
}

export const MEL: Lesson<typeof FIELDS, MelTrip> = {
  fields: FIELDS,
  seconds: SECONDS,
  exercises: [
    {
      id: 'same-bands',
      task: 'Match the bands to −30 dB with a sound so different that E is −10 dB or more.',
      judge: (_, { errorDb, melErrorDb }) => [
        atMost('The error in the bands', melErrorDb, -30),
        atLeast('E', errorDb, -10),
      ],
    },
  ],
};
