import type { SoundDocument } from '../../document/document.ts';
import { render } from '../../document/render.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { Sound } from '../../dsp/sound.ts';
import { peakOf } from '../../formats/audio/clipping.ts';
import { choice, shapes, soundName } from '../course/fields.ts';
import { atMost, unless, type Lesson, type Trial } from '../course/lesson.ts';
import { isPath, unpackPath } from '../course/paths.ts';
import { documentOfDrawing, DRAWINGS, markOf, SHEET, type Mark } from './pictures-drawings.ts';
import { spectrogramOf, targetSpectrogram, type Spectrogram } from './spectrogram.ts';

export const PENS = ['hard', 'tone'] as const;
/** A drag can end just outside the sheet, in the outer half of its last cells. */
const FARTHEST = { seconds: 1.1 * SHEET.seconds, hertz: 1.1 * SHEET.highHz };

const FIELDS = {
  sound: soundName('Silence'),
  drawing: choice('line', ['line', 'tone', 'dot', 'block', 'none']),
  /** Each is the number of its pen, and then its path. */
  strokes: shapes(([pen, ...path]) => pen < PENS.length && isPath(path, FARTHEST)),
  pen: choice('hard', PENS),
  iterations: choice(32, [1, 2, 4, 8, 16, 32, 64, 128, 256, 512]),
};

export interface RoundTrip {
  document: SoundDocument;
  drawn: Spectrogram;
  /** The spectrogram of the sound that retrieval finds. */
  returned: Spectrogram;
  errorDb: number | null;
  /** E of the sound after 1, 2, 4, … iterations, of which the last is `errorDb`. NaN for silence. */
  convergenceDb: number[];
  /** The same for a picture that some sound does have. */
  toneConvergenceDb: number[];
  heard: Sound;
}

/** A large blot sums to far more than full scale, which would startle and clip. */
const LOUDEST_PEAK = 0.25;

function quietened({ sampleRate, channels: [samples] }: Sound): Sound {
  const peak = Math.max(peakOf(samples), LOUDEST_PEAK);
  return { sampleRate, channels: [samples.map((sample) => (sample * LOUDEST_PEAK) / peak)] };
}

/** From a picture to a sound, and back to a picture. */
export function tracePicture(
  { sound: ground, drawing, strokes, iterations }: Omit<Trial<typeof FIELDS>, 'pen'>,
  kernels: Kernels,
): RoundTrip {
  const drawnByHand = strokes.map(([pen, ...path]) => markOf(PENS[pen], unpackPath(path)));
  const marks = [...DRAWINGS[drawing], ...drawnByHand];
  const document = documentOfDrawing(marks, iterations, ground);
  const { sound, errorDb } = render(document, undefined, kernels);
  // A solver's own record is of iterates that momentum has thrown ahead, so each point is a run.
  const counts = FIELDS.iterations.values.filter((count) => count <= iterations);
  const errorAfter = (count: number, of: Mark[], on?: Sound): number =>
    render(documentOfDrawing(of, count, on), undefined, kernels).errorDb ?? NaN;
  const earlierDb = counts.slice(0, -1).map((count) => errorAfter(count, marks, document.source));
  return {
    document,
    drawn: targetSpectrogram(kernels, document, SHEET.highHz),
    returned: spectrogramOf(kernels, sound, document.settings, SHEET.highHz),
    errorDb,
    convergenceDb: [...earlierDb, errorDb ?? NaN],
    toneConvergenceDb: counts.map((count) => errorAfter(count, DRAWINGS.tone)),
    heard: quietened(sound),
  };
}

export const PICTURES: Lesson<typeof FIELDS, RoundTrip> = {
  fields: FIELDS,
  seconds: SHEET.seconds,
  exercises: [
    {
      id: 'true-picture',
      task: 'Draw two strokes of your own that come back with E at −30 dB or less.',
      judge: ({ strokes }, { errorDb }) => [
        unless(strokes.length >= 2, 'Draw at least two strokes.'),
        atMost('E', errorDb, -30),
      ],
    },
  ],
};
