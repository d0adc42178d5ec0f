import type { Recipe } from '../document.ts';
import { arrayAmong } from '../edits/array.ts';
import { checkArrayRecipe } from '../edits/check-array.ts';
import { isWarped } from '../edits/kind.ts';
import { shapeAfter, warpOf } from '../edits/layout.ts';
import { crop, type Segment } from '../edits/segment.ts';
import { targetOf } from '../edits/target.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { copyInto } from '../../dsp/kernels/plane.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import type { Problem, Solution, Solver } from '../../dsp/retrieval/problem.ts';
import { solveWithOriginal } from '../../dsp/retrieval/trivial.ts';
import { readPadded, type SoundReader, type Span } from '../../dsp/sound.ts';
import { frameStart } from '../../dsp/transform/grid.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import { magnitudeError, measure } from './measure.ts';
import { isRepair } from '../settings.ts';
import type { Measurement } from '../steps/figures.ts';
import { rotated, synthesiseAll, synthesiseChanges } from './block-audio.ts';
import { withinKnownFrames } from './known-frames.ts';
import { handoverOf, linksOf, solveBlock, type Links } from './chain.ts';
import { isEveryPhaseKnown, knownPhasesOf } from './known-phase.ts';
import { linkChannels, negate, withSigns } from './linked-channels.ts';
import { createMelRebuild, type Start } from './mel.ts';
import { refineOverhang } from './overhang.ts';
import type { Block } from './plan.ts';
import { restoreLevel, restoreMidAndSide } from './restore-level.ts';

export interface BlockWork {
  recipe: Recipe;
  block: Block;
  /** The polarity of each of the sound's channels, if they are linked. */
  signs: number[] | null;
}

export interface BlockTask extends BlockWork {
  /** One channel, or all if they are linked and share one phase. */
  channels: number[];
  /** The previous block's carry. Null for the first block of a chain. */
  carry: Float32Array[] | null;
  /** The next block's lead, if that starts another chain. */
  lead?: Float32Array[];
}

export interface BlockResult extends Links {
  /** The samples of `block.samples`, for each of the channels. */
  samples: Float32Array[];
  /** How they would go on, for a cross-fade while the next block is not there yet. */
  tails: Float32Array[];
  measurement: Measurement;
}

/** Hears of a long solver's progress. `snapshot` gives the result so far, at some cost. */
type BlockWatcher = (progress: number, snapshot: () => BlockResult) => void;

function rowsOf<T>(rows: T[], { solved }: Block, span: Span): T[] {
  return rows.slice(span.start - solved.start, span.end - solved.start);
}

/** A stretch or a shift leaves no sample where it was, an array never had any, and mel bands change all. */
export function rebuildsOnlyEdits({ settings, edits }: Recipe): boolean {
  if (settings.melBands !== undefined) return false;
  return settings.rebuild !== 'everywhere' && !isWarped(warpOf(edits)) && !arrayAmong(edits);
}

/** More channels than this are analysed a second time, rather than all held in memory. */
const MOST_HELD_CHANNELS = 2;

/** Edits one block's magnitudes, finds a phase for them, and makes and measures its audio. */
export function rebuildBlock(
  kernels: Kernels,
  input: SoundReader,
  { recipe, channels, block: planned, signs, carry, lead }: BlockTask,
  watcher?: BlockWatcher,
): BlockResult {
  const { settings, edits } = recipe;
  checkArrayRecipe(recipe);
  const { length } = edits.reduce(shapeAfter, input);
  const block = withinKnownFrames(planned, recipe, length);
  const algorithm = ALGORITHMS[settings.algorithm];
  // Griffin-Lim can do without unknown frames. The others would take them for silence, which bends
  // the phase gradients of the first frame, so they are led in and out by the array's guess.
  const retrieved = algorithm.takesStartPhase ? block : planned;
  const warped = isWarped(warpOf(edits));
  const onlyEdits = rebuildsOnlyEdits(recipe);
  const keepsPhase = isRepair(settings);
  // Repair edits an inverted channel the right way up, so that what it adds keeps the image too.
  const flips = keepsPhase && !arrayAmong(edits) ? signs : null;
  const source = flips ? withSigns(input, flips) : input;

  return kernels.scoped(() => {
    const transform = createTransform(kernels, settings);
    const mel = createMelRebuild(transform, recipe, source);
    function edited(channel: number): Segment {
      const options = { keepsPhase, noiseChannel: flips ? 0 : channel };
      const target = targetOf(transform, source, edits, channel, retrieved.solved, options);
      return mel?.prepare(target, channel) ?? target;
    }
    const held = channels.slice(0, MOST_HELD_CHANNELS).map(edited);
    const segmentOf = (channel: number): Segment =>
      held[channels.indexOf(channel)] ?? edited(channel);
    const link =
      signs && channels.length > 1
        ? linkChannels(kernels, flips ? signs.map(() => 1) : signs, held[0], segmentOf)
        : null;
    const segment = link?.mixture ?? held[0];

    function synthesised(target: Segment, channel: number, solution: Solution): Float32Array {
      const followed = link?.follow(target, channel, solution.spectra) ?? solution.spectra;
      if (mel) link?.followMagnitudes(followed, solution.spectra);
      const known = crop(target, block.solved);
      const spectra = rotated(transform, known, rowsOf(followed, retrieved, block.solved));
      return onlyEdits
        ? synthesiseChanges(transform, known, spectra, source, channel, length)
        : synthesiseAll(transform, known, spectra, length);
    }

    /** Both channels of a pair that Repair has warped, whose levels are restored together. */
    function warpedPair(solution: Solution): Float32Array[] | null {
      if (!warped || !link || !flips || channels.length !== 2) return null;
      const pair = channels.map((channel) =>
        copyInto(
          kernels,
          kernels.scoped(() => synthesised(segmentOf(channel), channel, solution).slice()),
        ),
      );
      restoreMidAndSide(transform, link.mixture, link.sideEnergies(), pair);
      return pair;
    }

    function audioOf(
      channel: number,
      solution: Solution,
      measurement: Measurement,
      restored?: Float32Array,
    ): Float32Array {
      const target = segmentOf(channel);
      const known = crop(target, block.solved);
      const signal = restored ?? synthesised(target, channel, solution);
      if (warped && !restored) restoreLevel(transform, known, signal);
      const errorAt = mel?.errorOf(target) ?? magnitudeError(transform, target);
      measure(transform, block, errorAt, signal, measurement);
      if (flips?.[channel] === -1) negate(signal);
      return signal;
    }

    function realise(solution: Solution): BlockResult {
      const count = planned.measured.end - planned.measured.start;
      const measurement = {
        frames: planned.measured,
        squaredErrors: new Float32Array(count),
        energies: new Float32Array(count),
        convergence: Array.from(solution.squaredErrors ?? [], (own) => own * channels.length),
      };
      const first = frameStart(transform.grid, block.solved.start);
      const end = block.samples.end - first;
      const tailLength = block.solved.end > block.frames.end ? transform.grid.windowLength : 0;
      const [samples, tails]: Float32Array[][] = [[], []];
      const pair = warpedPair(solution);
      for (const channel of channels) {
        kernels.scoped(() => {
          const signal = audioOf(channel, solution, measurement, pair?.[channel]);
          // An array's frames may not reach the very ends of its sound.
          const own = new Float32Array(block.samples.end - block.samples.start);
          readPadded(signal, block.samples.start - first, own);
          samples.push(own);
          tails.push(signal.slice(end, end + tailLength));
        });
      }
      const spectra = rowsOf(solution.spectra, retrieved, block.solved);
      return { samples, tails, measurement, ...linksOf(transform, block, spectra, mel !== null) };
    }

    const isAllKnown = !warped && isEveryPhaseKnown(segment, onlyEdits);
    const knownPhases =
      warped || isAllKnown
        ? segment.marks.map(() => null)
        : knownPhasesOf(kernels, segment, onlyEdits);
    const problem: Problem = {
      transform,
      frames: retrieved.solved,
      length,
      magnitudes: segment.magnitudes,
      originals: segment.references,
      knownPhases,
      handover: handoverOf(transform.grid, block, retrieved.solved.start),
      watch: (progress, snapshot) =>
        watcher?.(progress, () => kernels.scoped(() => realise(snapshot()))),
    };
    const solver: Solver = (_, parameters) => {
      const solve = isAllKnown ? solveWithOriginal : algorithm.solve;
      const start: Start = (own) => solve(own, parameters);
      if (algorithm.iterations) refineOverhang(problem, segment, block.solved, start);
      return mel ? mel.solve(problem, segment, block.solved, start) : start(problem);
    };
    const links = { carry: carry ?? [], lead: isAllKnown ? undefined : lead };
    return realise(solveBlock(problem, settings, planned, links, solver));
  });
}
