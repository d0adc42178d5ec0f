import { render } from '../../document/render.ts';
import type { Settings } from '../../document/settings.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { loudnessLufs } from '../../dsp/metrics/loudness.ts';
import { errorDb, sum } from '../../dsp/metrics/error.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';
import { frameStart, shownFrameCount } from '../../dsp/transform/grid.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { soundName, type Field } from '../course/fields.ts';
import { atLeast, atMost, type Lesson } from '../course/lesson.ts';
import type { VariantRendering } from '../variants/measure.ts';
import { phaseMapOf } from '../variants/phase-map.ts';
import { phaseErrorOf, type PhaseError } from './phase-error.ts';
import { problemOf, spectralConvergence } from './resynthesis.ts';

export const STARTER_CODE = `// Griffin-Lim. s holds the magnitudes. Return the samples.
function retrieve(s) {
  let c = polar(s, new Float32Array(s.length)); // Zero phase.
  for (let iteration = 0; iteration < 32; iteration++) {
    // C: to a sound and back, which makes c consistent.
    c = stft(istft(c));
    // A: keep each phase, and put the magnitude back.
    for (let i = 0; i < s.length; i++) {
      const scale = s[i] / (Math.hypot(c.re[i], c.im[i]) || 1);
      c.re[i] *= scale;
      c.im[i] *= scale;
    }
  }
  return istft(c);
}
`;

/** All that a student's code is told. It holds no phase and no sample of the sound. */
export interface Assignment {
  /** At `frame * bins + bin`. */
  magnitudes: Float32Array;
  frames: number;
  bins: number;
  fftSize: number;
  hop: number;
  gamma: number;
  sampleRate: number;
  length: number;
  /** Where frame 0 starts, which is before the sound does. */
  firstSample: number;
  window: Float32Array;
  dual: Float32Array;
}

interface Question {
  sound: Sound;
  settings: Settings;
}

/** One for each channel. */
export function assign({ sound, settings }: Question, kernels: Kernels): Assignment[] {
  return sound.channels.map((samples) =>
    kernels.scoped(() => {
      const transform = createStft(kernels, settings);
      const { bins, hop, gamma } = transform.grid;
      const problem = problemOf(transform, samples);
      const { rows } = problem.magnitudes;
      const magnitudes = new Float32Array(rows.length * bins);
      rows.forEach((row, frame) => magnitudes.set(row.subarray(0, bins), frame * bins));
      return {
        magnitudes,
        frames: rows.length,
        bins,
        fftSize: settings.fftSize,
        hop,
        gamma,
        sampleRate: sound.sampleRate,
        length: samples.length,
        firstSample: frameStart(transform.grid, problem.frames.start),
        window: transform.window.slice(),
        dual: transform.dual.slice(),
      };
    }),
  );
}

export interface Marked {
  result: Sound;
  errorDb: number | null;
  phaseError: PhaseError;
}

/** The figures of a mono result. They are computed here, and never by the code that is judged. */
export function markResult(question: Question & { result: Sound }, kernels: Kernels): Marked {
  const { sound, settings, result } = question;
  const problem = problemOf(createStft(kernels, settings), sound.channels[0]);
  return {
    result,
    errorDb: spectralConvergence(problem, result.channels[0]),
    phaseError: phaseErrorOf(kernels, sound, result, settings),
  };
}

export interface Rivals {
  pghi: Marked;
  /** After 32 iterations, as the starter code makes. */
  griffinLimDb: number | null;
}

export function markRivals({ sound, settings }: Question, kernels: Kernels): Rivals {
  const [pghi, griffinLim] = (['pghi', 'gla'] as const).map((algorithm) => {
    const chosen = { ...settings, algorithm, iterations: 32 };
    return render({ source: sound, settings: chosen, edits: [] }, undefined, kernels);
  });
  return {
    pghi: markResult({ sound, settings, result: pghi.sound }, kernels),
    griffinLimDb: griffinLim.errorDb,
  };
}

/** The figures that Compare shows, for any number of channels. */
export function markVariant(
  { sound, settings, result, seconds }: Question & { result: Sound; seconds: number },
  kernels: Kernels,
): VariantRendering {
  const transform = createStft(kernels, settings);
  const silence = kernels.allocate(transform.grid.stride);
  const squaredErrors: number[] = [];
  const energies: number[] = [];
  let lead = 0;
  sound.channels.forEach((samples, channel) =>
    kernels.scoped(() => {
      const wanted = problemOf(transform, samples);
      const found = problemOf(transform, result.channels[channel]).magnitudes.rows;
      lead = -wanted.frames.start;
      wanted.magnitudes.rows.forEach((row, n) => {
        squaredErrors[n] = (squaredErrors[n] ?? 0) + kernels.squaredDistance(row, found[n]);
        energies[n] = (energies[n] ?? 0) + kernels.squaredDistance(row, silence);
      });
    }),
  );
  const [squaredError, energy] = [squaredErrors, energies].map((all) =>
    sum(Float64Array.from(all)),
  );
  const length = shownFrameCount(transform.grid, sound.channels[0].length);
  return {
    sound: result,
    errorDb: errorDb({ squaredError, energy }),
    frameErrorsDb: Float32Array.from(
      { length },
      (_, n) =>
        errorDb({ squaredError: squaredErrors[lead + n], energy: energies[lead + n] }) ?? NaN,
    ),
    seconds,
    loudnessLufs: loudnessLufs(result),
    phaseMap: phaseMapOf(
      kernels,
      readerOf(sound),
      { settings, edits: [] },
      { ...result, start: 0 },
    ),
  };
}

/** Packed code, which only the page unpacks. */
const code: Field<string> = { first: '', read: String, write: String };
const FIELDS = { sound: soundName('Sound in Edit'), code };

export interface Attempt extends Rivals {
  own: Marked;
  stftCalls: number;
}

function leadDb(own: number | null, rival: number | null): number | null {
  return own === null || rival === null ? null : rival - own;
}

export const OWN_ALGORITHM: Lesson<typeof FIELDS, Attempt> = {
  fields: FIELDS,
  seconds: 3,
  exercises: [
    {
      id: 'momentum',
      task: 'Beat the starter code by 3 dB, with at most 32 calls of stft.',
      takesAnySound: true,
      judge: (_, { own, griffinLimDb, stftCalls }) => [
        atLeast('The lead', leadDb(own.errorDb, griffinLimDb), 3),
        atMost('The number of calls', stftCalls, 32, ''),
      ],
    },
    {
      id: 'beat-pghi',
      task: 'Beat PGHI by 1 dB, at any cost.',
      takesAnySound: true,
      judge: (_, { own, pghi }) => [atLeast('The lead', leadDb(own.errorDb, pghi.errorDb), 1)],
    },
  ],
};
