import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { Sound } from '../../dsp/sound.ts';
import { choice, shapes, soundName } from '../course/fields.ts';
import { atLeast, unless, type Lesson, type Trial } from '../course/lesson.ts';
import { framing } from './framing.ts';
import { unpackMark } from './healing-marks.ts';
import { repair, type Remedy, type Repair } from './healing-repair.ts';
import { fitted } from './opening.ts';
import { difference } from './resynthesis.ts';
import { spectrogramOf, type Spectrogram } from './spectrogram.ts';

export interface ShownRepair extends Repair {
  picture: Spectrogram;
  /** The spectrogram of the result minus the clean recording. */
  residue: Spectrogram;
}

export type Repairs = Record<Remedy, ShownRepair> & { clean: Sound; damaged: Repair };

/** Enough for the last fault, and the context that Heal reads after it. */
const SECONDS = 2.7;
const TOP_HZ = 6000;
/** A short window keeps the clicks sharp and shows the dropouts as gaps. */
const WINDOW_SECONDS = 0.023;

const FIELDS = {
  sound: soundName('Guitar'),
  remedy: choice('heal', ['heal', 'erase']),
  marks: shapes(
    ([start, end, low, high, ...rest]) =>
      rest.length === 0 && start < end && end < 1100 * SECONDS && low < high,
  ),
};

/** The damaged recording, and what each remedy makes of the same marks. */
export function compareRepairs(
  { sound, marks }: Omit<Trial<typeof FIELDS>, 'remedy'>,
  kernels: Kernels,
): Repairs {
  const { sampleRate } = sound;
  const clean = fitted(sound, sampleRate, Math.round(SECONDS * sampleRate));
  const pictureOf = (source: Sound): Spectrogram =>
    spectrogramOf(kernels, source, framing(sampleRate, 8, WINDOW_SECONDS), TOP_HZ);

  function shown(remedy: Remedy): ShownRepair {
    const made = repair(clean, marks.map(unpackMark), remedy);
    const residue = pictureOf(difference(made.sound, clean));
    return { ...made, picture: pictureOf(made.sound), residue };
  }

  return { clean, damaged: repair(clean, [], 'heal'), heal: shown('heal'), erase: shown('erase') };
}

export const HEALING: Lesson<typeof FIELDS, Repairs> = {
  fields: FIELDS,
  seconds: SECONDS,
  exercises: [
    {
      id: 'all-faults',
      task: 'Heal the recording to an overall SNR of 30 dB.',
      judge: ({ remedy }, { heal }) => [
        unless(remedy === 'heal', 'Choose Heal.'),
        atLeast('The overall SNR', heal.score.overallDb, 30),
      ],
    },
  ],
};
