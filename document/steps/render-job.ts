import type { SoundReader, Span } from '../../dsp/sound.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import type { Recipe } from '../document.ts';
import type { PieceCache } from './cache.ts';
import { figuresOf, notedPieces, type Figures } from './figures.ts';
import { demandFor, Notes, type Sink } from './output.ts';
import { allChannels, tracksUnder } from './piece.ts';
import { planSteps } from './plan.ts';
import { Schedule, type Store } from './schedule.ts';
import { stepsOf } from './steps.ts';
import type { Track } from './track.ts';

/** A render that has been laid out. Its pieces give the same samples wherever they are computed. */
interface RenderJob {
  schedule: Schedule;
  /** The figures, once the schedule is done. */
  figures(): Figures;
}

interface RenderOptions {
  span?: Span;
  cache?: PieceCache;
  /** Holds the samples between steps. A survey makes all of its input wait there. */
  store?: Store<Float32Array[]>;
}

/**
 * Lays out the work that writes a recipe's result to a sink. A `span` that starts later than the
 * sound starts the last step's chain afresh, so that its cost does not grow with its position.
 */
export function planRender(
  source: SoundReader,
  recipe: Recipe,
  sink: Sink,
  { span, cache, store }: RenderOptions = {},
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
    schedule: new Schedule(demand, cache, store),
    figures: () => figuresOf(plan, notes.all, { grid, span }),
  };
}
