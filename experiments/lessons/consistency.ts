import type { Settings } from '../../document/settings.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { TWO_PI } from '../../dsp/phase.ts';
import { uniform } from '../../dsp/random.ts';
import type { Sound } from '../../dsp/sound.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { choice, range, soundName } from '../course/fields.ts';
import { atLeast, atMost, unless, type Lesson, type Trial } from '../course/lesson.ts';
import { coefficientSpace, rowsOf } from './coefficients.ts';
import { framing } from './framing.ts';
import { distanceDb, problemOf } from './resynthesis.ts';
import { boxAround, cellAt, cropped, extentOf, levelsOf, type Spectrogram } from './spectrogram.ts';

const SECONDS = 2;
const TOP_HZ = 2000;
/** The level of the lone coefficient, loud enough to be heard at any overlap. */
const LONE_MAGNITUDE = 1;
/** The close-up's size, in window lengths and in bins. */
const CLOSE_UP = { windows: 5, bins: 25 };

const FIELDS = {
  sound: soundName('Speech'),
  picture: choice('lone', ['own', 'lone', 'hole', 'random']),
  overlap: choice(4, [2, 4, 8, 16]),
  /** Where the lone coefficient or the hole lies, in seconds and hertz. */
  time: range(0.7, 0, SECONDS, 0.01),
  frequency: range(270, 0, TOP_HZ, 10),
};

export interface Projection {
  settings: Settings;
  whole: Spectrogram;
  /** Close-ups of the coefficients c, and of C(c). */
  asked: Spectrogram;
  returned: Spectrogram;
  /** `‖C(c)‖² / ‖c‖²`, in percent. Null for silence. */
  keptPercent: number | null;
  /** `‖C(c) − c‖ / ‖c‖`, and the same for a second trip from C(c). */
  changeDb: number | null;
  secondChangeDb: number | null;
  result: Sound;
}

const energyOf = (c: Float32Array): number => c.reduce((sum, x) => sum + x * x, 0);

/** Makes up coefficients, and takes them to a sound and back. */
export function projectPicture(trial: Trial<typeof FIELDS>, kernels: Kernels): Projection {
  const { sound, picture, overlap } = trial;
  const settings: Settings = { ...framing(sound.sampleRate, overlap), window: 'hann' };
  const problem = problemOf(createStft(kernels, settings), sound.channels[0]);
  const { grid } = problem.transform;
  const extent = extentOf(grid, sound, TOP_HZ);
  const place = cellAt(extent, trial.time, trial.frequency);
  const space = coefficientSpace(problem);

  const c = space.original.slice();
  problem.magnitudes.rows.forEach((magnitudes, row) => {
    const framesAway = Math.abs(problem.frames.start + row - place.frame);
    for (let bin = 0; bin < grid.bins; bin++) {
      const at = 2 * row * grid.stride + bin;
      const binsAway = Math.abs(bin - place.bin);
      const set = (magnitude: number, phase = 0): void => {
        c[at] = magnitude * Math.cos(phase);
        c[at + grid.stride] = magnitude * Math.sin(phase);
      };
      if (picture === 'lone') set(framesAway + binsAway === 0 ? LONE_MAGNITUDE : 0);
      if (picture === 'hole' && framesAway <= overlap / 4 && binsAway <= 1) set(0);
      if (picture === 'random') set(magnitudes[bin], TWO_PI * uniform(1, at));
    }
  });

  const returned = space.ontoConsistent(c);
  const shown = (of: Float32Array): Spectrogram =>
    levelsOf(extent, rowsOf(problem, space.magnitudesOf(of)), problem.frames.start);
  const size = { frames: CLOSE_UP.windows * overlap + 1, bins: CLOSE_UP.bins };
  const box = boxAround(extent, place, size);
  const [whole, energy] = [shown(c), energyOf(c)];
  return {
    settings,
    whole,
    asked: cropped(whole, box),
    returned: cropped(shown(returned), box),
    keptPercent: energy > 0 ? (100 * energyOf(returned)) / energy : null,
    changeDb: distanceDb(returned, c),
    secondChangeDb: distanceDb(space.ontoConsistent(returned), returned),
    result: { ...sound, channels: [space.samplesOf(c)] },
  };
}

export const CONSISTENCY: Lesson<typeof FIELDS, Projection> = {
  fields: FIELDS,
  seconds: SECONDS,
  exercises: [
    {
      id: 'an-eighth',
      task: 'Keep the sound’s magnitudes, yet let only 10% to 15% of the energy come back.',
      judge: ({ picture }, { keptPercent }) => [
        unless(picture === 'own' || picture === 'random', 'This picture has other magnitudes.'),
        atMost('The energy kept', keptPercent, 15, '%') ??
          atLeast('The energy kept', keptPercent, 10, '%'),
      ],
    },
  ],
};
