export {
  DEFAULT_CONTROLS,
  LIVE_METHODS,
  MAX_COPY_DELAY_MS,
  MAX_SEMITONES,
  type FilterPoint,
  type LiveControls,
  type LiveMethod,
  type MixMode,
} from '../dsp/live/controls.ts';
export { COLUMN_FLOOR_DB, type LiveReport } from '../dsp/live/report.ts';

/**
 * The processor in live.worklet.ts has one mono input and one mono output. Post it a
 * `Partial<LiveControls>` at any time; it posts a `LiveReport` about 30 times a second.
 * Post it `LIVE_END` when leaving, so that it can be collected.
 */
export const LIVE_PROCESSOR = 'live';
export const LIVE_END = 'end';

export const LIVE_NODE_OPTIONS = {
  numberOfInputs: 1,
  numberOfOutputs: 1,
  outputChannelCount: [1] as number[],
  channelCount: 1,
  channelCountMode: 'explicit',
} as const;
