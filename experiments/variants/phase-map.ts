import type { Recipe } from '../../document/document.ts';
import { isWarped } from '../../document/edits/kind.ts';
import { warpOf } from '../../document/edits/layout.ts';
import { MaxPool } from '../../document/pictures/max-pool.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import { targetOf } from '../../document/edits/target.ts';
import { readReference, referenceOf } from '../../document/steps/reference.ts';
import { fromScale, toScale } from '../../dsp/frequency-scale.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { LAYERS } from '../../document/pictures/layers.ts';
import { SILENCE_DB, type Tile } from '../../document/pictures/tile.ts';
import { excerptReader, type Excerpt, type SoundReader } from '../../dsp/sound.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';

/** A small picture of a whole span, as a tile whose rows are equal steps in mels. */
export type PhaseMap = Tile;

export type MapLayer = 'phaseError' | 'target' | 'result';

const MOST_COLUMNS = 320;
const ROWS = 128;
const BATCH = 128;

/**
 * The phase error of a result, its spectrogram, or that of what the recipe aims at.
 * Each point shows the loudest coefficient that it pools, over all channels.
 */
export function phaseMapOf(
  kernels: Kernels,
  source: SoundReader,
  recipe: Recipe,
  result: Excerpt,
  layer: MapLayer = 'phaseError',
): PhaseMap {
  const reference = referenceOf(source, recipe);
  const { settings, edits } = reference.recipe;
  return kernels.scoped(() => {
    const transform = createTransform(kernels, settings);
    const first = Math.ceil(result.start / transform.grid.hop);
    const count = Math.max(Math.floor(result.channels[0].length / transform.grid.hop), 1);
    const input = readReference(kernels, source, reference, { start: first, end: first + count });
    const columns = Math.min(count, MOST_COLUMNS);
    const bands = melBands(transform.grid.bins, source.sampleRate);
    const loudest = new MaxPool(columns * ROWS);
    const value = layer === 'phaseError' ? new Float32Array(columns * ROWS) : null;

    function pool(channel: number, done: number): void {
      const frames = { start: first + done, end: first + Math.min(done + BATCH, count) };
      const { magnitudes, valueAt } = LAYERS[layer]({
        kernels,
        isWarped: isWarped(warpOf(edits)),
        target: () => targetOf(transform, input, edits, channel, frames),
        rebuilt: () => analyseFrames(transform, excerptReader(result), channel, frames),
      });
      magnitudes.forEach((magnitude, frame) => {
        const offset = Math.floor(((done + frame) * columns) / count) * ROWS;
        for (let row = 0; row < ROWS; row++) {
          let peak = bands[row];
          for (let bin = peak + 1; bin < bands[row + 1]; bin++) {
            if (magnitude[bin] > magnitude[peak]) peak = bin;
          }
          if (!loudest.offer(offset + row, magnitude[peak])) continue;
          if (value && valueAt) value[offset + row] = valueAt(frame, peak);
        }
      });
    }

    for (let channel = 0; channel < source.channelCount; channel++) {
      for (let done = 0; done < count; done += BATCH) kernels.scoped(() => pool(channel, done));
    }
    return { columns, bins: ROWS, levelDb: loudest.finish(SILENCE_DB), value };
  });
}

/** The first bin of each row, and last the top bin. */
function melBands(bins: number, sampleRate: number): number[] {
  const nyquist = sampleRate / 2;
  return Array.from({ length: ROWS + 1 }, (_, row) => {
    const hertz = fromScale('mel', (row / ROWS) * toScale('mel', nyquist));
    return Math.round((hertz / nyquist) * (bins - 1));
  });
}
