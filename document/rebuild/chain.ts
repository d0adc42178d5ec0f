import { hash } from '../../dsp/random.ts';
import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { bridge, polish } from '../../dsp/retrieval/bridge.ts';
import type { Parameters, Problem } from '../../dsp/retrieval/problem.ts';
import { copyInto } from '../../dsp/kernels/plane.ts';
import type { Span } from '../../dsp/sound.ts';
import type { Grid } from '../../dsp/transform/grid.ts';
import type { Settings } from '../settings.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { isAccurate, type Block } from './plan.ts';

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

/** The frames around the start of a chain, on which the block before has to agree with it. */
function meetingFrames({ overlap }: Grid, start: number): Span {
  return { start: start - 2 * overlap, end: start + 2 * overlap };
}

/** The spectra of those frames, if the block starts a chain. */
export function leadOf(
  grid: Grid,
  block: Block,
  spectra: Float32Array[],
): Float32Array[] | undefined {
  if (!block.startsChain) return undefined;
  const { start, end } = meetingFrames(grid, block.frames.start);
  return spectra
    .slice(start - block.solved.start, end - block.solved.start)
    .map((own) => own.slice());
}

/** A bridge lasts this many windows, 0.7 s at the defaults. A longer one disturbs more than it spares. */
const BRIDGE_WINDOWS = 16;

/** Steers the solution of a chain's last block into the lead of the next chain, in place. */
export function meetLead(
  { transform, frames, knownPhases }: Problem,
  spectra: Float32Array[],
  block: Block,
  lead: Float32Array[],
  settings: Settings,
): void {
  const { kernels, grid } = transform;
  const meeting = meetingFrames(grid, block.frames.end).start - frames.start;
  // The frames that the block before has handed over, and those under them, must stay.
  const first = Math.max(
    meeting - BRIDGE_WINDOWS * grid.overlap,
    block.frames.start - frames.start,
  );
  kernels.scoped(() => {
    const goal = copyInto(kernels, lead[0]);
    bridge(
      transform,
      spectra.slice(first, meeting + 1),
      knownPhases.slice(first, meeting + 1),
      goal,
    );
    lead.forEach((spectrum, index) => spectra[meeting + index]?.set(spectrum));
    if (!isAccurate(settings)) return;
    const held = 2 * grid.overlap;
    const [start, end] = [first - held, meeting + held];
    const span = { start: frames.start + start, end: frames.start + end };
    if (start >= 0)
      polish(transform, span, spectra.slice(start, end), knownPhases.slice(start, end), held);
  });
}
