import type { Recipe } from '../document.ts';
import { targetOf } from '../edits/target.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import { hash } from '../random.ts';
import { ALGORITHMS, parametersOf } from '../retrieval/algorithms.ts';
import type { Problem, Solution } from '../retrieval/problem.ts';
import type { SoundReader, Span } from '../sound.ts';
import { frameStart } from '../transform/grid.ts';
import { allocateSignal, edgeGain, synthesise } from '../transform/overlap-add.ts';
import { createStft } from '../transform/stft.ts';
import type { Block } from './plan.ts';

export interface BlockTask {
  recipe: Recipe;
  channel: number;
  block: Block;
  /** The previous block's carry. Null for the first block, and for a draft made out of turn. */
  carry: Float32Array[] | null;
}

export interface BlockResult {
  /** The samples of `block.samples`. */
  samples: Float32Array;
  /** How they would go on, for a cross-fade while the next block is not there yet. */
  tail: Float32Array;
  /** The phases of the last frames, from which the next block starts. */
  carry: Float32Array[];
  /** The terms of the error E for each frame of `block.measured`. */
  squaredErrors: Float32Array;
  energies: Float32Array;
  /** The squared error after each iteration, for solvers that have such. */
  convergence: number[];
}

/** Hears of a long solver's progress. `snapshot` gives the result so far, at some cost. */
export type BlockWatcher = (progress: number, snapshot: () => BlockResult) => void;

function rowsOf<T>(rows: T[], { frames }: Problem, span: Span): T[] {
  return rows.slice(span.start - frames.start, span.end - frames.start);
}

/** Synthesises a solution, and analyses the audio again to see how near it came. */
function realise(problem: Problem, solution: Solution, block: Block): BlockResult {
  const { transform, frames } = problem;
  const { kernels, grid } = transform;
  const signal = allocateSignal(transform, solution.spectra.length);
  synthesise(transform, solution.spectra, edgeGain(transform, frames, problem.length), signal);

  const spectrum = kernels.allocate(2 * grid.stride);
  const [row, silence] = [kernels.allocate(grid.stride), kernels.allocate(grid.stride)];
  const targets = rowsOf(problem.magnitudes.rows, problem, block.measured);
  const squaredErrors = Float32Array.from(targets, (target, index) => {
    transform.analyse(signal, (block.measured.start - frames.start + index) * grid.hop, spectrum);
    kernels.magnitude(spectrum, row);
    return kernels.squaredDistance(target, row);
  });

  const carried = { start: block.frames.end - 2 * grid.overlap, end: block.frames.end };
  const hasNext = block.solved.end > block.frames.end;
  const carry = (hasNext ? rowsOf(solution.spectra, problem, carried) : []).map((frame) => {
    kernels.phase(frame, row);
    return row.slice();
  });

  const first = frameStart(grid, frames.start);
  const end = block.samples.end - first;
  return {
    samples: signal.slice(block.samples.start - first, end),
    tail: signal.slice(end, hasNext ? end + grid.windowLength : end),
    carry,
    squaredErrors,
    energies: Float32Array.from(targets, (target) => kernels.squaredDistance(target, silence)),
    convergence: [...(solution.squaredErrors ?? [])],
  };
}

/** Edits one block's magnitudes, finds a phase for them, and makes and measures its audio. */
export function rebuildBlock(
  kernels: Kernels,
  source: SoundReader,
  { recipe: { settings, edits }, channel, block, carry }: BlockTask,
  watcher?: BlockWatcher,
): BlockResult {
  return kernels.scoped(() => {
    const transform = createStft(kernels, settings);
    const { magnitudes, originals } = targetOf(transform, source, edits, channel, block.solved);
    const problem: Problem = {
      transform,
      frames: block.solved,
      length: source.length,
      magnitudes,
      originals,
      knownPhases: originals.map((_, row) => (carry?.[row] ? copyInto(kernels, carry[row]) : null)),
      watch: (progress, snapshot) =>
        watcher?.(progress, () => kernels.scoped(() => realise(problem, snapshot(), block))),
    };
    // Channels share the seed, so that a sound in the centre stays there.
    const parameters = { ...parametersOf(settings), seed: hash(settings.seed, block.frames.start) };
    return realise(problem, ALGORITHMS[settings.algorithm].solve(problem, parameters), block);
  });
}
