import type { Recipe } from '../document.ts';
import { arrayAmong } from '../edits/array.ts';
import { checkArrayRecipe } from '../edits/check-array.ts';
import { isWarped } from '../edits/kind.ts';
import { resultShape, warpOf } from '../edits/layout.ts';
import { crop, type Segment } from '../edits/segment.ts';
import { targetOf } from '../edits/target.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { copyInto } from '../../dsp/kernels/plane.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import type { Problem, Solution } from '../../dsp/retrieval/problem.ts';
import { solveWithOriginal } from '../../dsp/retrieval/trivial.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import { frameStart } from '../../dsp/transform/grid.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { rotated, synthesiseAll, synthesiseChanges } from './block-audio.ts';
import { padTerms, withinKnownFrames } from './known-frames.ts';
import { carryOf, parametersFor } from './chain.ts';
import { knownPhasesOf } from './known-phase.ts';
import { linkChannels } from './linked-channels.ts';
import { refineOverhang } from './overhang.ts';
import type { Block } from './plan.ts';
import { restoreLevel } from './restore-level.ts';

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
type BlockWatcher = (progress: number, snapshot: () => BlockResult) => void;

function rowsOf<T>(rows: T[], { solved }: Block, span: Span): T[] {
  return rows.slice(span.start - solved.start, span.end - solved.start);
}

/** Cuts a block's share from its audio, and analyses that again to see how near it came. */
function resultOf(
  transform: Transform,
  block: Block,
  target: Segment,
  solution: Solution,
  signal: Float32Array,
): BlockResult {
  const { kernels, grid } = transform;
  const spectrum = kernels.allocate(2 * grid.stride);
  const [row, silence] = [kernels.allocate(grid.stride), kernels.allocate(grid.stride)];
  const wanted = rowsOf(target.magnitudes.rows, block, block.measured);
  const squaredErrors = Float32Array.from(wanted, (magnitude, index) => {
    const frame = block.measured.start + index;
    transform.analyse(frame, signal, (frame - block.solved.start) * grid.hop, spectrum);
    kernels.magnitude(spectrum, row);
    return kernels.squaredDistance(magnitude, row);
  });

  const hasNext = block.solved.end > block.frames.end;
  const first = frameStart(grid, block.solved.start);
  const end = block.samples.end - first;
  return {
    samples: signal.slice(block.samples.start - first, end),
    tail: signal.slice(end, hasNext ? end + grid.windowLength : end),
    carry: carryOf(transform, block, solution.spectra),
    squaredErrors,
    energies: Float32Array.from(wanted, (magnitude) => kernels.squaredDistance(magnitude, silence)),
    convergence: [...(solution.squaredErrors ?? [])],
  };
}

/** Edits one block's magnitudes, finds a phase for them, and makes and measures its audio. */
export function rebuildBlock(
  kernels: Kernels,
  source: SoundReader,
  { recipe, channel, block: planned, carry }: BlockTask,
  watcher?: BlockWatcher,
): BlockResult {
  const { settings, edits } = recipe;
  checkArrayRecipe(recipe);
  const { length } = resultShape(source, edits);
  const block = withinKnownFrames(planned, recipe, length);
  // Griffin-Lim can do without unknown frames. The others would take them for silence, which bends
  // the phase gradients of the first frame, so they are led in and out by the array's guess.
  const retrieved = ALGORITHMS[settings.algorithm].takesStartPhase ? block : planned;
  // A stretch or a shift leaves no sample where it was, and no original phase that still fits.
  const warped = isWarped(warpOf(edits));
  const onlyEdits = settings.rebuild === 'edited' && !warped && !arrayAmong(edits);

  return kernels.scoped(() => {
    const transform = createTransform(kernels, settings);
    const segmentOf = (index: number): Segment =>
      targetOf(transform, source, edits, index, retrieved.solved);
    const target = segmentOf(channel);
    const isLinked = settings.linkChannels && source.channelCount > 1;
    const link = isLinked ? linkChannels(kernels, source, channel, target, segmentOf) : null;
    const segment = link?.mixture ?? target;

    function realise(solution: Solution): BlockResult {
      const followed = link?.follow(solution.spectra) ?? solution.spectra;
      const known = crop(target, block.solved);
      const spectra = rotated(transform, known, rowsOf(followed, retrieved, block.solved));
      const signal = onlyEdits
        ? synthesiseChanges(transform, known, spectra, source, channel, length)
        : synthesiseAll(transform, known, spectra, length);
      if (warped) restoreLevel(transform, known, signal);
      const kept = { ...solution, spectra: rowsOf(solution.spectra, retrieved, block.solved) };
      const result = resultOf(transform, block, known, kept, signal);
      const [squaredErrors, energies] = [result.squaredErrors, result.energies].map((terms) =>
        padTerms(terms, block.measured, planned.measured),
      );
      return { ...result, squaredErrors, energies };
    }

    const knownPhases = warped
      ? segment.marks.map(() => null)
      : knownPhasesOf(kernels, segment, onlyEdits);
    const isAllKnown = knownPhases.every((phases) => phases && !phases.includes(NaN));
    carry?.forEach((phases, row) => (knownPhases[row] = copyInto(kernels, phases)));
    const problem: Problem = {
      transform,
      frames: retrieved.solved,
      length,
      magnitudes: segment.magnitudes,
      originals: segment.references,
      knownPhases,
      watch: (progress, snapshot) =>
        watcher?.(progress, () => kernels.scoped(() => realise(snapshot()))),
    };
    const parameters = parametersFor(settings, planned);
    const solve = isAllKnown ? solveWithOriginal : ALGORITHMS[settings.algorithm].solve;
    if (ALGORITHMS[settings.algorithm].iterations) {
      refineOverhang(problem, segment, block.solved, (trial) => solve(trial, parameters));
    }
    return realise(solve(problem, parameters));
  });
}
