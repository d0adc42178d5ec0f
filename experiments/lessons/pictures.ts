import { peakOf } from '../../formats/audio/clipping.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { render } from '../../document/render.ts';
import type { Sound } from '../../dsp/sound.ts';
import { documentOfDrawing, DRAWINGS, SHEET, type Mark } from './pictures-drawings.ts';
import { levelsOf, type Levels } from './pictures-levels.ts';

export interface RoundTrip {
  drawn: Levels;
  /** The spectrogram of the sound that retrieval finds. */
  returned: Levels;
  errorDb: number | null;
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
export function roundTrip(
  { marks, iterations }: { marks: readonly Mark[]; iterations: number },
  kernels: Kernels,
): RoundTrip {
  const document = documentOfDrawing(marks, iterations);
  const { sound, errorDb, convergenceDb } = render(document, undefined, kernels);
  const tone = render(documentOfDrawing(DRAWINGS.tone, iterations), undefined, kernels);
  return {
    drawn: levelsOf(document, SHEET.highHz, kernels),
    returned: levelsOf({ ...document, source: sound, edits: [] }, SHEET.highHz, kernels),
    errorDb,
    convergenceDb,
    toneConvergenceDb: tone.convergenceDb,
    heard: quietened(sound),
  };
}
