import { hash } from '../../dsp/random.ts';
import { ALGORITHMS, parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { bridge, polish } from '../../dsp/retrieval/bridge.ts';
import type { Parameters, Problem, Solution, Solver } from '../../dsp/retrieval/problem.ts';
import { copyInto } from '../../dsp/kernels/plane.ts';
import type { Span } from '../../dsp/sound.ts';
import type { Grid } from '../../dsp/transform/grid.ts';
import type { Settings } from '../settings.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { isAccurate, type Block } from './plan.ts';

/** What ties a block to its neighbours, in rows that outlive the kernels' memory. */
export interface Links {
  /** The phases of a block's last frames, from which the next block of its chain starts. */
  carry: Float32Array[];
  /** The first spectra of a chain, into which the block before it steers. */
  lead?: Float32Array[];
}

/** Each block has a seed of its own. Channels share it, so that a sound in the centre stays there. */
function parametersFor(settings: Settings, block: Block): Parameters {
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
function carryOf(
  { kernels, grid }: Transform,
  block: Block,
  spectra: Float32Array[],
  withMagnitudes: boolean,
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
function takeCarry({ transform, knownPhases, magnitudes }: Problem, carry: Float32Array[]): void {
  const { kernels, grid } = transform;
  carry.forEach((carried, row) => {
    knownPhases[row] = copyInto(kernels, carried.subarray(0, grid.stride));
    if (carried.length > grid.stride) magnitudes.rows[row].set(carried.subarray(grid.stride));
  });
}

/** A chain's first windows are its worst, as it starts in the middle of the sound. */
const SETTLING_WINDOWS = 4;

/**
 * The spectra on which the block before has to agree with the start of a chain. They end two windows
 * into it, and begin at the quietest frame of its lead-in, where a join does the least harm.
 */
function leadOf(
  { kernels, grid }: Transform,
  block: Block,
  spectra: Float32Array[],
): Float32Array[] {
  const start = block.frames.start - block.solved.start;
  const silence = kernels.allocate(2 * grid.stride);
  let meeting = start - 2 * grid.overlap;
  let least = Infinity;
  for (let row = meeting; row >= SETTLING_WINDOWS * grid.overlap; row--) {
    const energy = kernels.squaredDistance(spectra[row], silence);
    if (energy < least) [meeting, least] = [row, energy];
  }
  return spectra.slice(meeting, start + 2 * grid.overlap).map((own) => own.slice());
}

/** A bridge lasts this many windows, 0.7 s at the defaults. A longer one disturbs more than it spares. */
const BRIDGE_WINDOWS = 16;

/** Steers the solution of a chain's last block into the lead of the next chain, in place. */
function meetLead(
  { transform, frames, knownPhases }: Problem,
  spectra: Float32Array[],
  block: Block,
  lead: Float32Array[],
  settings: Settings,
): void {
  const { kernels, grid } = transform;
  const meeting = block.frames.end + 2 * grid.overlap - lead.length - frames.start;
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

/** Solves a block so that it goes on from the `carry` before it, and ends in the `lead` after it. */
export function solveBlock(
  problem: Problem,
  settings: Settings,
  block: Block,
  { carry, lead }: Links,
  solve: Solver = ALGORITHMS[settings.algorithm].solve,
): Solution {
  takeCarry(problem, carry);
  const solution = solve(problem, parametersFor(settings, block));
  if (lead) meetLead(problem, solution.spectra, block, lead, settings);
  return solution;
}

/** What a block with these spectra hands to its neighbours. */
export function linksOf(
  transform: Transform,
  block: Block,
  spectra: Float32Array[],
  withMagnitudes = false,
): Links {
  return {
    carry: carryOf(transform, block, spectra, withMagnitudes),
    lead: block.startsChain ? leadOf(transform, block, spectra) : undefined,
  };
}
