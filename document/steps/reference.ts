import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import type { Recipe } from '../document.ts';
import { computeTask } from './compute.ts';
import type { PieceCache } from './cache.ts';
import { gatherInput, inputReader, type Input } from './input.ts';
import { allChannels, piecesIn, tracksUnder, type Piece, type Stage } from './piece.ts';
import { planSteps, type Plan } from './plan.ts';
import { runHere, Schedule } from './schedule.ts';
import { dependenceIn } from './spectral-pieces.ts';
import { isStudy, stepsKeepingPhase, stepsOf } from './steps.ts';
import type { Track } from './track.ts';

/**
 * What a result is measured against, and what the Spectrogram pane shows: the magnitudes of a
 * stage's sound after the spectral edits of a recipe, on the timeline of the result.
 */
export interface Reference {
  /** Its result is the stage. */
  plan: Plan;
  recipe: Recipe;
}

/** Where Lab's study is the last step, it is that step's input and edits. Else it is a whole sound. */
export function referenceOf(source: SoundReader, recipe: Recipe, previous?: Plan): Reference {
  const steps = stepsOf(recipe);
  const last = steps.at(-1) ?? null;
  if (isStudy(last))
    return { plan: planSteps(source, steps.slice(0, -1), { previous }), recipe: last };
  const plan = planSteps(source, stepsKeepingPhase(recipe), { previous });
  return { plan, recipe: { settings: recipe.settings, edits: [] } };
}

/** What some frames of a reference depend on. A null channel means all. */
export function excerptOfReference(
  { plan, recipe }: Reference,
  channel: number | null,
  frames: Span,
): { recipe: Recipe; tracks: Track[] } {
  const { shape } = plan.result;
  const { edits, samples, readsOtherChannels } = dependenceIn(recipe, shape)(channel, frames);
  const channels = channel === null || readsOtherChannels ? allChannels(shape) : [channel];
  return {
    recipe: { settings: recipe.settings, edits },
    tracks: tracksUnder(plan.result, samples, channels),
  };
}

/** The work that some tracks of a stage take, and their samples once that is done. */
export function scheduleInput(
  stage: Stage,
  tracks: Track[],
  cache?: PieceCache,
): { schedule: Schedule; gather(): Input } {
  const computed = new Map<Piece, Float32Array[]>();
  const schedule = new Schedule(
    { samples: piecesIn(tracks), onSamples: (piece, samples) => computed.set(piece, samples) },
    cache,
  );
  return {
    schedule,
    gather: () => gatherInput(stage, tracks, (piece) => computed.get(piece) ?? []),
  };
}

/** Computes in this thread what some frames of a reference need, for `targetOf` to read. */
export function readReference(
  kernels: Kernels,
  source: SoundReader,
  reference: Reference,
  frames: Span,
  cache?: PieceCache,
): SoundReader {
  const { tracks } = excerptOfReference(reference, null, frames);
  const { schedule, gather } = scheduleInput(reference.plan.result, tracks, cache);
  runHere(schedule, (task) => computeTask(kernels, source, task));
  return inputReader(source, gather());
}
