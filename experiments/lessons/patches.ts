import type { SoundDocument } from '../../document/document.ts';
import { render } from '../../document/render.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { Sound } from '../../dsp/sound.ts';
import { choice, range, soundName } from '../course/fields.ts';
import { atLeast, atMost, type Lesson, type Trial } from '../course/lesson.ts';
import { framing } from './framing.ts';
import { alternatingTurns } from './patch-edits.ts';
import { phaseErrorOf, type PhaseError } from './phase-error.ts';
import { distanceDb } from './resynthesis.ts';
import { withoutRumble } from './rumble.ts';
import { spectrogramOf, type Spectrogram } from './spectrogram.ts';

const FIELDS = {
  sound: soundName('Speech'),
  maker: choice('pghi', ['pghi', 'hand']),
  angle: range(120, 0, 180, 5),
  patches: range(1, 1, 40),
};

interface Patches {
  document: SoundDocument;
  result: Sound;
  errorDb: number | null;
  /** The same ratio as E, between the samples themselves. */
  waveformErrorDb: number | null;
  before: Spectrogram;
  after: Spectrogram;
  /** `after` less `before`, in decibels. */
  change: Float32Array;
  phaseError: PhaseError;
}

/** Rebuilds a sound, and compares it with the original in phase, magnitude and waveform. */
export function findPatches(trial: Trial<typeof FIELDS>, kernels: Kernels): Patches {
  const source = withoutRumble(trial.sound);
  const { sampleRate, channels } = source;
  const isByHand = trial.maker === 'hand';
  const seconds = channels[0].length / sampleRate;
  const document: SoundDocument = {
    source,
    settings: { ...framing(sampleRate), algorithm: isByHand ? 'original' : 'pghi' },
    edits: isByHand ? alternatingTurns(seconds, trial.patches, trial.angle) : [],
  };
  const { sound: result, errorDb } = render(document, undefined, kernels);
  const [before, after] = [source, result].map((sound) =>
    spectrogramOf(kernels, sound, document.settings),
  );
  return {
    document,
    result,
    errorDb,
    waveformErrorDb: distanceDb(result.channels[0], channels[0]),
    before,
    after,
    change: after.values.map((level, cell) => level - before.values[cell]),
    phaseError: phaseErrorOf(kernels, source, result, document.settings),
  };
}

export const PATCHES: Lesson<typeof FIELDS, Patches> = {
  fields: FIELDS,
  seconds: 1.2,
  exercises: [
    {
      id: 'same-magnitude',
      task: 'Make the waveform error 6 dB, the most that a phase can do, with E at −60 dB or less.',
      judge: (_, { errorDb, waveformErrorDb }) => [
        atLeast('The waveform error', waveformErrorDb, 6),
        atMost('E', errorDb, -60),
      ],
    },
  ],
};
