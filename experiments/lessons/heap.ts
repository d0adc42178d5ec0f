import { fromDb } from '../../dsp/decibels.ts';
import { plainKernels } from '../../dsp/kernels/plain/index.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import type { TransformSettings } from '../../dsp/transform/settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { shownFrameCount } from '../../dsp/transform/grid.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { problemOf, resynthesise, spectraWith } from './resynthesis.ts';
import { settingsFor, shownLevels } from './gradients-view.ts';
import { HEAP_EVENT, kindOfEvent } from './heap-log.ts';
import { recordPghi, recordRtpghi } from './heap-recording.ts';

const RECORDERS = { pghi: recordPghi, rtpghi: recordRtpghi };

export type HeapAlgorithm = keyof typeof RECORDERS;

export interface HeapRun {
  settings: TransformSettings;
  frames: number;
  bins: number;
  /** Frames × bins, with the loudest at 0. */
  levelsDb: Float32Array;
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
export function runHeap(input: {
  sound: Sound;
  algorithm: HeapAlgorithm;
  toleranceDb: number;
}): HeapRun {
  const { sampleRate, channels } = input.sound;
  const settings = settingsFor(sampleRate, 'gauss');
  const problem = problemOf(createStft(plainKernels, settings), channels[0]);
  const { grid } = problem.transform;
  const record = RECORDERS[input.algorithm];
  const { events, phase } = record(problem, fromDb(input.toleranceDb), DEFAULT_SETTINGS.seed);
  const { samples, errorDb } = resynthesise(problem, spectraWith(problem, phase));
  let reached = 0;
  for (const event of events) if (kindOfEvent(event) >= HEAP_EVENT.started) reached++;
  return {
    settings,
    frames: shownFrameCount(grid, problem.length),
    bins: grid.bins,
    levelsDb: shownLevels(problem, grid.bins),
    events,
    stride: grid.stride,
    leadFrames: -problem.frames.start,
    integratedShare: reached / (phase.rows.length * grid.bins),
    rebuilt: { sampleRate, channels: [samples] },
    errorDb,
  };
}
