import type { Recipe } from '../../document/document.ts';
import { resultShape } from '../../document/edits/layout.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { errorDb, sum } from '../../dsp/metrics/error.ts';
import { loudnessLufs } from '../../dsp/metrics/loudness.ts';
import { rebuildBlock, type BlockTask } from '../../document/rebuild/block.ts';
import { planBlocks } from '../../document/rebuild/plan.ts';
import { overlaps, silenceOf, type Sound, type SoundReader, type Span } from '../../dsp/sound.ts';
import { framesTouching, gridOf, shownFrameCount } from '../../dsp/transform/grid.ts';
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
 * Rebuilds the blocks under a span, and measures them. Over the whole sound this gives the samples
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
  const grid = gridOf(recipe.settings);
  const blocks = planBlocks(recipe.settings, shape.length).filter(({ samples }, _, all) =>
    all.length === 1 ? true : overlaps(samples, { ...span, end: span.end + grid.windowLength }),
  );
  const sound = silenceOf({ ...shape, length: span.end - span.start });
  const frames = framesTouching(grid, span);
  const squaredErrors = new Float64Array(frames.end - frames.start + 1);
  const energies = new Float64Array(squaredErrors.length);
  let seconds = 0;

  for (const [channel, samples] of sound.channels.entries()) {
    let carry: BlockTask['carry'] = null;
    for (const [index, block] of blocks.entries()) {
      const report = (share: number): void =>
        onProgress?.((channel + (index + share) / blocks.length) / shape.channelCount);
      const started = clockSeconds();
      const result = rebuildBlock(kernels, source, { recipe, channel, block, carry }, report);
      const elapsed = clockSeconds() - started;
      carry = result.carry;
      report(1);

      const skipped = Math.max(span.start - block.samples.start, 0);
      const kept = result.samples.subarray(skipped, Math.max(span.end - block.samples.start, 0));
      if (kept.length > 0) samples.set(kept, block.samples.start + skipped - span.start);
      // Blocks overhang a span by an amount that depends on the settings, and that must not count.
      seconds += elapsed * (kept.length / Math.max(result.samples.length, 1));
      const end = Math.min(block.measured.end, frames.end);
      for (let frame = Math.max(block.measured.start, frames.start); frame < end; frame++) {
        squaredErrors[frame - frames.start] += result.squaredErrors[frame - block.measured.start];
        energies[frame - frames.start] += result.energies[frame - block.measured.start];
      }
    }
  }

  const errorOver = (from: number, to: number): number | null =>
    errorDb({
      squaredError: sum(squaredErrors.subarray(from, to)),
      energy: sum(energies.subarray(from, to)),
    });
  const shown = { start: Math.ceil(span.start / grid.hop), end: shownFrameCount(grid, span.end) };
  return {
    sound,
    errorDb: errorOver(0, energies.length),
    frameErrorsDb: Float32Array.from({ length: shown.end - shown.start }, (_, index) => {
      const at = shown.start + index - frames.start;
      return errorOver(at, at + 1) ?? NaN;
    }),
    seconds,
    loudnessLufs: loudnessLufs(sound),
    phaseMap: phaseMapOf(kernels, source, recipe, { ...sound, start: span.start }, layer),
  };
}
