import { hash } from '../../dsp/random.ts';
import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import type { Parameters, Problem } from '../../dsp/retrieval/problem.ts';
import { copyInto } from '../../dsp/kernels/plane.ts';
import type { Span } from '../../dsp/sound.ts';
import type { Grid } from '../../dsp/transform/grid.ts';
import type { Settings } from '../settings.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import type { Block } from './plan.ts';

/** Each block has a seed of its own. Channels share it, so that a sound in the centre stays there. */
export function parametersFor(settings: Settings, block: Block): Parameters {
  return { ...parametersOf(settings), seed: hash(settings.seed, block.frames.start) };
}

/** The rows of a block's last frames, which the next block takes as known. The last has none. */
export function handoverOf(
  grid: Grid,
  { frames, solved }: Block,
  firstFrame = solved.start,
): Span | undefined {
  if (solved.end === frames.end) return undefined;
  const end = frames.end - firstFrame;
  return { start: end - 2 * grid.overlap, end };
}

/** The phases of those frames. Where the solver chose the magnitudes too, they follow in each row. */
export function carryOf(
  { kernels, grid }: Transform,
  block: Block,
  spectra: Float32Array[],
  withMagnitudes = false,
): Float32Array[] {
  const rows = handoverOf(grid, block);
  if (!rows) return [];
  const carried = kernels.allocate((withMagnitudes ? 2 : 1) * grid.stride);
  return spectra.slice(rows.start, rows.end).map((spectrum) => {
    kernels.phase(spectrum, carried.subarray(0, grid.stride));
    if (withMagnitudes) kernels.magnitude(spectrum, carried.subarray(grid.stride));
    return carried.slice();
  });
}

/** Makes what the block before has handed over known to a problem. */
export function takeCarry(
  { transform, knownPhases, magnitudes }: Problem,
  carry: Float32Array[],
): void {
  const { kernels, grid } = transform;
  carry.forEach((carried, row) => {
    knownPhases[row] = copyInto(kernels, carried.subarray(0, grid.stride));
    if (carried.length > grid.stride) magnitudes.rows[row].set(carried.subarray(grid.stride));
  });
}
