import { defaultKernels } from '../dsp/kernels/default.ts';
import type { Kernels } from '../dsp/kernels/kernels.ts';
import { silenceOf, type Sound, type SoundReader, type Span } from '../dsp/sound.ts';
import { gridOf } from '../dsp/transform/grid.ts';
import { checkDocument } from './check-document.ts';
import { readerOfSources, shapeOfResult, type Recipe, type SoundDocument } from './document.ts';
import type { PieceCache } from './steps/cache.ts';
import { computeTask } from './steps/compute.ts';
import { figuresOf, notedPieces, type Figures } from './steps/figures.ts';
import { demandFor, Notes, sinkInto, type Sink } from './steps/output.ts';
import { allChannels, tracksUnder } from './steps/piece.ts';
import { planSteps } from './steps/plan.ts';
import { runHere, Schedule } from './steps/schedule.ts';
import { stepsOf } from './steps/steps.ts';
import type { Track } from './steps/track.ts';

export interface Rendering extends Figures {
  sound: Sound;
}

/** A render that has been laid out. Its pieces give the same samples wherever they are computed. */
export interface RenderJob {
  schedule: Schedule;
  /** The figures, once the schedule is done. */
  figures(): Figures;
}

/**
 * Lays out the work that writes a recipe's result to a sink. A `span` that starts later than the
 * sound starts the last step's chain afresh, so that its cost does not grow with its position.
 */
export function planRender(
  source: SoundReader,
  recipe: Recipe,
  sink: Sink,
  { span, cache }: { span?: Span; cache?: PieceCache } = {},
): RenderJob {
  const plan = planSteps(source, stepsOf(recipe), { chainsStartAt: span?.start });
  const { result } = plan;
  const grid = gridOf(recipe.settings);
  const { start, end } = span ?? { start: 0, end: result.shape.length };
  const under = (until: number): Track[] =>
    tracksUnder(result, [{ start, end: until }], allChannels(source));
  // The frames at the end of a span are measured by the block that completes their samples.
  const notes = new Notes(notedPieces(plan, under(end + grid.windowLength)));
  const demand = { ...demandFor(source, under(end), sink), notes: notes.pieces, onNote: notes.add };
  return {
    schedule: new Schedule(demand, cache),
    figures: () => figuresOf(plan, notes.all, { grid, span }),
  };
}

/** `planRender` for a document whose result is wanted whole, in memory. */
export function planDocument(document: SoundDocument): { schedule: Schedule; finish(): Rendering } {
  checkDocument(document);
  const sound = silenceOf(shapeOfResult(document));
  const job = planRender(readerOfSources(document), document, sinkInto(sound.channels));
  return { schedule: job.schedule, finish: () => ({ sound, ...job.figures() }) };
}

/** Computes a schedule in this thread. */
export function renderHere(
  schedule: Schedule,
  source: SoundReader,
  onProgress?: (fraction: number) => void,
  kernels: Kernels = defaultKernels(),
): void {
  runHere(schedule, (task, piece) => {
    const outcome = computeTask(kernels, source, task);
    onProgress?.(schedule.progress([[piece, 1]]));
    return outcome;
  });
  if (schedule.pieces.length === 0) onProgress?.(1);
}

/** The result of a document's chain of steps. The same document always gives the same samples. */
export function render(
  document: SoundDocument,
  onProgress?: (fraction: number) => void,
  kernels: Kernels = defaultKernels(),
): Rendering {
  const { schedule, finish } = planDocument(document);
  renderHere(schedule, readerOfSources(document), onProgress, kernels);
  return finish();
}
