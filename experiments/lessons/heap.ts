import type { Settings } from '../../document/settings.ts';
import { fromDb } from '../../dsp/decibels.ts';
import { plainKernels } from '../../dsp/kernels/plain/index.ts';
import type { Sound } from '../../dsp/sound.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { choice, range, soundName } from '../course/fields.ts';
import { atMost, type Lesson, type Trial } from '../course/lesson.ts';
import { framing } from './framing.ts';
import { WINDOW_SECONDS } from './gradients.ts';
import { HEAP_EVENT, kindOfEvent } from './heap-log.ts';
import { recordPghi, recordRtpghi } from './heap-recording.ts';
import { problemOf, resynthesise, spectraWith } from './resynthesis.ts';
import { extentOf, levelsOf, type Spectrogram } from './spectrogram.ts';

const RECORDERS = { pghi: recordPghi, rtpghi: recordRtpghi };

const FIELDS = {
  sound: soundName('Speech'),
  algorithm: choice('pghi', ['pghi', 'rtpghi']),
  tolerance: range(-60, -100, -5, 5),
  box: choice(40, [24, 40, 80]),
  /** The frame and bin in the middle of the box. At −1 it lies around the loudest cell. */
  frame: range(-1, -1, 99_999),
  bin: range(-1, -1, 99_999),
};

export interface HeapRun {
  settings: Settings;
  levels: Spectrogram;
  /** As in heap-log.ts. Their rows are `stride` long, and `leadFrames` come before frame 0. */
  events: Int32Array;
  stride: number;
  leadFrames: number;
  /** The share of all coefficients that were above the tolerance. */
  integratedShare: number;
  /** From the phase at the end of the recording. */
  rebuilt: Sound;
  errorDb: number | null;
}

/** Integrates a whole sound on the plain kernels, whose heap can be watched. */
export function runHeap(input: Omit<Trial<typeof FIELDS>, 'box' | 'frame' | 'bin'>): HeapRun {
  const { sound, algorithm, tolerance } = input;
  const settings = framing(sound.sampleRate, 8, WINDOW_SECONDS);
  const problem = problemOf(createStft(plainKernels, settings), sound.channels[0]);
  const { transform, magnitudes, frames } = problem;
  const { grid } = transform;
  const { events, phase } = RECORDERS[algorithm](problem, fromDb(tolerance), settings.seed);
  const { samples, errorDb } = resynthesise(problem, spectraWith(problem, phase));
  let reached = 0;
  for (const event of events) if (kindOfEvent(event) >= HEAP_EVENT.started) reached++;
  return {
    settings,
    levels: levelsOf(extentOf(grid, sound, Infinity), magnitudes.rows, frames.start),
    events,
    stride: grid.stride,
    leadFrames: -frames.start,
    integratedShare: reached / (phase.rows.length * grid.bins),
    rebuilt: { ...sound, channels: [samples] },
    errorDb,
  };
}

export const HEAP: Lesson<typeof FIELDS, HeapRun> = {
  fields: FIELDS,
  seconds: 2,
  exercises: [
    {
      id: 'few-coefficients',
      task: 'Integrate at most 15% of the coefficients, and keep E at −20 dB or less.',
      judge: (_, { integratedShare, errorDb }) => [
        atMost('The share above the tolerance', 100 * integratedShare, 15, '%'),
        atMost('E', errorDb, -20),
      ],
    },
  ],
};
