import { resamplerReach } from '../../dsp/resample.ts';
import { DEFAULT_RETRIEVAL } from '../../dsp/retrieval/algorithms.ts';
import { overlaps, type SoundShape, type Span } from '../../dsp/sound.ts';
import { widen } from '../../dsp/spans.ts';
import { framesTouching, gridOf, samplesUnder, type Grid } from '../../dsp/transform/grid.ts';
import type { Recipe } from '../document.ts';
import { editDigest } from '../edits/digest.ts';
import { kindOf, type SpectralEdit } from '../edits/edit.ts';
import { appliesTo, isWarped, type Warp } from '../edits/kind.ts';
import { axesOf, placeEdits, shapeAfter, traceBack, warpOf } from '../edits/layout.ts';
import type { PlacedEdit } from '../edits/layout.ts';
import { samplesIn } from '../edits/times.ts';
import { rebuildsOnlyEdits } from '../rebuild/block.ts';
import type { Polarities } from '../rebuild/linked-channels.ts';
import { planBlocks, solvingOrder, type Block } from '../rebuild/plan.ts';
import { isRepair } from '../settings.ts';
import { allChannels, createPiece, tracksUnder, type Piece, type Stage } from './piece.ts';
import type { SpectralStep } from './steps.ts';

/** The samples of a step's input that some frames of its output are analysed from. */
function samplesBehind(grid: Grid, warp: Warp, frames: Span): Span {
  // A delay is made to the sample, and so reads up to a hop beside its nearest frames.
  if (!isWarped(warp)) return widen(samplesUnder(grid, frames), grid.hop + 1);
  const { start, end } = samplesUnder(grid, widen(frames, 3));
  const span = { start: Math.floor(start / warp.time), end: Math.ceil(end / warp.time) };
  const windows = Math.ceil(2 * grid.windowLength * Math.max(warp.frequency, 1));
  return widen(span, windows + resamplerReach(warp.frequency));
}

interface Dependence {
  /** The edits that bear on the frames, in their order. */
  edits: SpectralEdit[];
  samples: Span[];
  readsOtherChannels: boolean;
}

/** Makes a function that tells what some frames of a spectral step depend on. A null channel means any. */
export function dependenceIn(
  { settings, edits }: Recipe,
  input: SoundShape,
): (channel: number | null, frames: Span) => Dependence {
  const grid = gridOf(settings);
  const placed = placeEdits(edits, axesOf(grid, input.sampleRate));
  const warp = warpOf(edits);
  const sound = framesTouching(grid, { start: 0, end: edits.reduce(shapeAfter, input).length });
  return (channel, frames) => {
    const trace = traceBack(placed, frames, { channel, sound });
    const involved = new Set(trace.involved.map(({ index }) => index));
    const matters = ({ edit }: PlacedEdit, index: number): boolean =>
      involved.has(index) || 'warp' in kindOf(edit) || 'lengthAfter' in kindOf(edit);
    const further = trace.involved.flatMap(({ index }) => {
      const span = kindOf(placed[index].edit).readsSamples?.(placed[index].edit);
      return span ? widen(samplesIn(span, input), 2) : [];
    });
    return {
      edits: placed.filter(matters).map(({ edit }) => edit),
      samples: [...trace.frames.map((span) => samplesBehind(grid, warp, span)), ...further],
      readsOtherChannels: trace.involved.some(
        ({ index }) => kindOf(placed[index].edit).readsOtherChannels,
      ),
    };
  };
}

/** Lab always finds a phase, and Repair only for an edit that leaves sound without one. */
export function retrievesPhase({ settings, edits }: Recipe, { sampleRate }: SoundShape): boolean {
  if (!isRepair(settings)) return true;
  const placed = placeEdits(edits, axesOf(gridOf(settings), sampleRate));
  return placed.some(({ edit, axes }) => kindOf(edit).findsPhase?.(edit, axes));
}

/**
 * The blocks of a spectral step. In Repair they cover only what its edit can change. Where a phase
 * has to be found they form chains, in which each starts from the last phases of the one before.
 */
export function spectralPieces(
  step: SpectralStep,
  input: Stage,
  polarities: () => Polarities,
  chainsStartAt: number,
): Piece[] {
  const grid = gridOf(step.settings);
  const placed = placeEdits(step.edits, axesOf(grid, input.shape.sampleRate));
  const reaches = placed.map(({ edit, axes }) => kindOf(edit).reach(edit, axes));
  const repairs = isRepair(step.settings);
  const findsPhase = retrievesPhase(step, input.shape);
  const settings = findsPhase ? step.settings : { ...step.settings, ...DEFAULT_RETRIEVAL };
  const onlyEdits = rebuildsOnlyEdits(step);
  const isLocal = repairs && onlyEdits;

  const { length } = step.edits.reduce(shapeAfter, input.shape);
  const lead = findsPhase ? 2 * grid.overlap : 0;
  const blocks = planBlocks(settings, length, isLocal ? { frames: reaches[0], lead } : undefined);
  const takesCarry = ({ solved, frames, samples, startsChain }: Block): boolean =>
    findsPhase &&
    !startsChain &&
    settings.algorithm !== 'original' &&
    samples.start > chainsStartAt &&
    (!onlyEdits || reaches.some((reach) => overlaps(reach, { ...solved, end: frames.start })));

  const all = allChannels(input.shape);
  const channels = isLocal ? all.filter((channel) => appliesTo(step.edits[0], channel)) : all;
  const isLinked = settings.linkChannels && channels.length > 1;
  const signs = isLinked ? polarities()[repairs ? 'opposed' : 'summing'] : null;
  const groups = isLinked && findsPhase ? [channels] : channels.map((channel) => [channel]);
  const dependence = dependenceIn(step, input.shape);

  return groups.flatMap((group) => {
    const pieces: Piece[] = [];
    for (const index of solvingOrder(blocks)) {
      const block = blocks[index];
      const before = index > 0 && takesCarry(block) ? [pieces[index - 1]] : [];
      const next = blocks.at(index + 1)?.startsChain ? [pieces[index + 1]] : [];
      const { edits, samples, readsOtherChannels } = dependence(
        group.length > 1 ? null : group[0],
        block.solved,
      );
      pieces[index] = createPiece(
        {
          work: { type: 'block', recipe: { settings, edits }, block, signs },
          span: block.samples,
          channels: group,
          input,
          reads: tracksUnder(input, samples, readsOtherChannels ? all : group),
          follows: [...before, ...next],
        },
        [settings, edits.map(editDigest), block, signs],
      );
    }
    return pieces;
  });
}
