import type { Settings } from '../../document/settings.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { Sound } from '../../dsp/sound.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { choice, range, soundName } from '../course/fields.ts';
import { atMost, unless, type Lesson, type Trial } from '../course/lesson.ts';
import { coefficientSpace } from './coefficients.ts';
import { framing } from './framing.ts';
import { toyPath } from './projections-toy.ts';
import { iterates, METHODS } from './projections.ts';
import { distanceDb, problemOf } from './resynthesis.ts';
import { spectrogramOf, type Spectrogram } from './spectrogram.ts';

export const MOST_ITERATIONS = 100;

const FIELDS = {
  sound: soundName('Speech'),
  method: choice('gla', METHODS),
  iterations: range(3, 0, MOST_ITERATIONS),
  alpha: range(0.9, 0, 0.99, 0.01),
  beta: range(0.9, 0.5, 1, 0.01),
  /** Where the toy starts. */
  x: range(2.5, -2.5, 2.5, 0.05),
  y: range(0.6, -1.6, 1.6, 0.05),
};

type Input = Omit<Trial<typeof FIELDS>, 'x' | 'y'>;

export interface Search {
  settings: Settings;
  /** E of the answer at the start and after each iteration. NaN for silence. */
  errorsDb: number[];
  errorDb: number | null;
  result: Sound;
  wanted: Spectrogram;
  found: Spectrogram;
}

/** Runs one method on a sound's magnitudes, from zero phase. */
export function searchPhase(input: Input, kernels: Kernels): Search {
  const { sound, iterations } = input;
  const settings: Settings = { ...framing(sound.sampleRate, 4), window: 'hann' };
  const errorsDb: number[] = [];
  const samples = kernels.scoped(() => {
    const problem = problemOf(createStft(kernels, settings), sound.channels[0]);
    const space = coefficientSpace(problem);
    // The projection gives zero phase to a coefficient that has none.
    const start = space.ontoMagnitudes(new Float32Array(space.original.length));
    const search = iterates(space, start, input);
    for (;;) {
      const { t } = search.next().value;
      errorsDb.push(distanceDb(space.magnitudesOf(t), problem.magnitudes.data) ?? NaN);
      if (errorsDb.length > iterations) return space.samplesOf(t);
    }
  });
  const result = { ...sound, channels: [samples] };
  const [wanted, found] = [sound, result].map((one) => spectrogramOf(kernels, one, settings));
  const errorDb = Number.isNaN(errorsDb[iterations]) ? null : errorsDb[iterations];
  return { settings, errorsDb, errorDb, result, wanted, found };
}

/** E over all iterations, for each of `METHODS`. */
export function raceMethods(
  input: Omit<Input, 'method' | 'iterations'>,
  kernels: Kernels,
): number[][] {
  return METHODS.map(
    (method) => searchPhase({ ...input, method, iterations: MOST_ITERATIONS }, kernels).errorsDb,
  );
}

export const GRIFFIN_LIM: Lesson<typeof FIELDS, Search> = {
  fields: FIELDS,
  seconds: 1.5,
  exercises: [
    {
      id: 'escape',
      task: 'Start the toy at x = −1.5 or further left, and close its gap to 0.00.',
      takesAnySound: true,
      judge(settings) {
        const { gap } = toyPath(settings);
        return [
          unless(settings.x <= -1.5, 'The toy starts too far to the right.'),
          unless(gap < 0.005, `The gap is ${gap.toFixed(2)}.`),
        ];
      },
    },
    {
      id: 'few-iterations',
      task: 'Get the sound’s E to −18 dB or less in at most 20 iterations.',
      judge: ({ iterations }, { errorDb }) => [
        atMost('E', errorDb, -18),
        atMost('The number of iterations', iterations, 20, ''),
      ],
    },
  ],
};
