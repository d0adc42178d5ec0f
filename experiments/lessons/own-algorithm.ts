import { render } from '../../document/render.ts';
import type { Settings } from '../../document/settings.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { Sound, Span } from '../../dsp/sound.ts';
import { framesTouching, frameStart } from '../../dsp/transform/grid.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { soundName, type Field } from '../course/fields.ts';
import { atLeast, atMost, type Lesson } from '../course/lesson.ts';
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

/** `rows` are the magnitudes of every frame that touches the span. */
export function assignmentOf(
  { grid, window, dual }: Transform,
  rows: Float32Array[],
  span: Span,
  sampleRate: number,
): Assignment {
  const { bins, hop, gamma, windowLength } = grid;
  const magnitudes = new Float32Array(rows.length * bins);
  rows.forEach((row, frame) => magnitudes.set(row.subarray(0, bins), frame * bins));
  return {
    magnitudes,
    frames: rows.length,
    bins,
    fftSize: windowLength,
    hop,
    gamma,
    sampleRate,
    length: span.end - span.start,
    firstSample: frameStart(grid, framesTouching(grid, span).start) - span.start,
    window: window.slice(),
    dual: dual.slice(),
  };
}

export function assign({ sound, settings }: Question, kernels: Kernels): Assignment {
  const { transform, magnitudes, length } = problemOf(
    createStft(kernels, settings),
    sound.channels[0],
  );
  return assignmentOf(transform, magnitudes.rows, { start: 0, end: length }, sound.sampleRate);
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
