export {
  DEFAULT_CONTROLS,
  type FilterPoint,
  type LiveControls,
  type LiveMethod,
} from '../dsp/live/controls.ts';
export type { LiveReport } from '../dsp/live/report.ts';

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
