import { hash } from '../../dsp/random.ts';
import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import type { Parameters } from '../../dsp/retrieval/problem.ts';
import type { Settings } from '../settings.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import type { Block } from './plan.ts';

/** Each block has a seed of its own. Channels share it, so that a sound in the centre stays there. */
export function parametersFor(settings: Settings, block: Block): Parameters {
  return { ...parametersOf(settings), seed: hash(settings.seed, block.frames.start) };
}

/** The phases of a block's last frames, which the next block takes as known. The last has none. */
export function carryOf(
  { kernels, grid }: Transform,
  { frames, solved }: Block,
  spectra: Float32Array[],
): Float32Array[] {
  if (solved.end === frames.end) return [];
  const end = frames.end - solved.start;
  const phase = kernels.allocate(grid.stride);
  return spectra.slice(end - 2 * grid.overlap, end).map((spectrum) => {
    kernels.phase(spectrum, phase);
    return phase.slice();
  });
}
