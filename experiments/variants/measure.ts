import type { Recipe } from '../../document/document.ts';
import { resultShape } from '../../document/edits/layout.ts';
import { planRender } from '../../document/steps/render-job.ts';
import { computeTask } from '../../document/steps/compute.ts';
import { sinkInto } from '../../document/steps/output.ts';
import { runHere } from '../../document/steps/schedule.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { loudnessLufs } from '../../dsp/metrics/loudness.ts';
import { silenceOf, type Sound, type SoundReader, type Span } from '../../dsp/sound.ts';
import { intersect } from '../../dsp/spans.ts';
import { phaseMapOf, type MapLayer, type PhaseMap } from './phase-map.ts';

export interface VariantTask {
  recipe: Recipe;
  /** The samples of the result that are wanted. */
  span: Span;
  /** What the map shows; the phase error, if left out. */
  layer?: MapLayer;
}

export interface VariantRendering {
  /** The samples of the span. */
  sound: Sound;
  /** The error E over the span; null for silence. */
  errorDb: number | null;
  /** E of each frame that is centred in the span; NaN where it is silent. */
  frameErrorsDb: Float32Array;
  /** The time spent computing the span, added up over its channels. */
  seconds: number;
  loudnessLufs: number | null;
  phaseMap: PhaseMap;
}

/**
 * Renders the pieces under a span, and measures them. Over the whole sound this gives the samples
 * of `render`; a later span starts its chain afresh, so its cost does not grow with its position.
 */
export function measureVariant(
  kernels: Kernels,
  source: SoundReader,
  { recipe, span, layer }: VariantTask,
  clockSeconds: () => number,
  onProgress?: (fraction: number) => void,
): VariantRendering {
  const shape = resultShape(source, recipe.edits);
  const sound = silenceOf({ ...shape, length: span.end - span.start });
  const { schedule, figures } = planRender(source, recipe, sinkInto(sound.channels, span), {
    span,
  });
  let seconds = 0;
  runHere(schedule, (task, piece) => {
    const report = (share: number): void => onProgress?.(schedule.progress([[piece, share]]));
    const started = clockSeconds();
    const outcome = computeTask(kernels, source, task, report);
    // Blocks overhang a span by an amount that depends on the settings, and that must not count.
    const kept = intersect(piece.span, span);
    const share =
      Math.max(kept.end - kept.start, 0) / Math.max(piece.span.end - piece.span.start, 1);
    seconds += share * (clockSeconds() - started);
    report(1);
    return outcome;
  });

  const { errorDb, frameErrorsDb } = figures();
  return {
    sound,
    errorDb,
    frameErrorsDb,
    seconds,
    loudnessLufs: loudnessLufs(sound),
    phaseMap: phaseMapOf(kernels, source, recipe, { ...sound, start: span.start }, layer),
  };
}
