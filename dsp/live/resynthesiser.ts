import {
  ALGORITHMS,
  DEFAULT_RETRIEVAL,
  parametersOf,
  type RetrievalSettings,
} from '../retrieval/algorithms.ts';
import { createRunningOverlapAdd } from '../transform/running-overlap-add.ts';
import type { Transform } from '../transform/transform.ts';
import type { LiveMethod } from './controls.ts';

export const METHOD_SETTINGS: Record<Exclude<LiveMethod, 'bypass'>, Partial<RetrievalSettings>> = {
  zero: { algorithm: 'zero' },
  random: { algorithm: 'random' },
  spsi: { algorithm: 'spsi' },
  rtpghi0: { algorithm: 'rtpghi', lookahead: 0 },
  rtpghi1: { algorithm: 'rtpghi', lookahead: 1 },
  rtisi: { algorithm: 'rtisi' },
  hybrid: { algorithm: 'hybrid' },
};

/** One method's way from magnitudes to sound. Its delay is a window, plus its look-ahead. */
export interface Resynthesiser {
  readonly method: LiveMethod;
  readonly lookahead: number;
  /** Gives the next hop of samples, in an array that the next call overwrites. */
  render(magnitude: Float32Array): Float32Array;
}

/** Only bypass sees `history`, the latest input. The others never have the phase. */
export function createResynthesiser(
  method: LiveMethod,
  transform: Transform,
  history: Float32Array,
): Resynthesiser {
  const { kernels, grid } = transform;
  if (method === 'bypass') {
    const delayed = history.subarray(-grid.windowLength).subarray(0, grid.hop);
    return { method, lookahead: 0, render: () => delayed };
  }

  const settings = { ...DEFAULT_RETRIEVAL, ...METHOD_SETTINGS[method] };
  const phases = ALGORITHMS[settings.algorithm].createStream?.(transform, parametersOf(settings));
  if (!phases) throw new Error(`${settings.algorithm} cannot run in real time.`);
  const spectrum = kernels.allocate(2 * grid.stride);
  const overlapAdd = createRunningOverlapAdd(transform);
  return {
    method,
    lookahead: phases.lookahead,
    render(magnitude) {
      phases.push(magnitude, null, spectrum);
      return overlapAdd(spectrum);
    },
  };
}
