import type { Recipe } from '../document.ts';
import { isWarped } from '../edits/kind.ts';
import { warpOf } from '../edits/layout.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import { targetOf } from '../edits/target.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { excerptReader, type Excerpt, type SoundReader, type Span } from '../../dsp/sound.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import { LAYERS } from './layers.ts';
import { columnsPerTile, framesPerTile, SILENCE_DB } from './tile.ts';
import type { Tile, TileAddress } from './tile.ts';
import { createHalfwayMagnitudes } from '../../dsp/transform/between-bins.ts';
import { binShift } from '../../dsp/transform/grid.ts';

export interface TileTask {
  recipe: Recipe;
  address: TileAddress;
  /** The result under the tile, for the layers that show it. */
  result: Excerpt | null;
}

/** Frames are analysed this many at a time, however far the picture is zoomed out. */
const BATCH = 128;

export function framesOfTile({ level, index }: TileAddress): Span {
  return { start: index * framesPerTile(level), end: (index + 1) * framesPerTile(level) };
}

/** Each column keeps its loudest coefficients, so that a click survives any zoom. */
export function computeTile(
  kernels: Kernels,
  source: SoundReader,
  { recipe, address, result }: TileTask,
): Tile {
  return kernels.scoped(() => {
    const transform = createTransform(kernels, recipe.settings);
    const { bins } = transform.grid;
    const columns = columnsPerTile(address.level);
    const loudest = new Float32Array(columns * bins);
    let value: Tile['value'] = null;
    const { start, end } = framesOfTile(address);

    const halfway = createHalfwayMagnitudes(transform);
    const unshifted = (shifted: Float32Array): Float32Array =>
      halfway(shifted).copyWithin(1, 0).fill(shifted[0], 0, 1);

    function pool(channel: number, frames: Span): void {
      const { magnitudes, valueAt } = LAYERS[address.layer]({
        kernels,
        isWarped: isWarped(warpOf(recipe.edits)),
        target: () => targetOf(transform, source, recipe.edits, channel, frames),
        rebuilt() {
          if (!result) throw new Error(`The layer "${address.layer}" needs the result.`);
          return analyseFrames(transform, excerptReader(result), channel, frames);
        },
      });
      if (valueAt) value ??= new Float32Array(columns * bins);
      magnitudes.forEach((own, row) => {
        // Shifted frames are shown at the others' frequencies, or a steady tone would zigzag.
        const magnitude = binShift(transform.grid, frames.start + row) > 0 ? unshifted(own) : own;
        const offset = ((frames.start + row - start) >> address.level) * bins;
        for (let bin = 0; bin < bins; bin++) {
          if (magnitude[bin] <= loudest[offset + bin]) continue;
          loudest[offset + bin] = magnitude[bin];
          if (value && valueAt) value[offset + bin] = valueAt(row, bin);
        }
      });
    }

    for (let channel = 0; channel < source.channelCount; channel++) {
      if ((address.channel ?? channel) !== channel) continue;
      for (let frame = start; frame < end; frame += BATCH) {
        kernels.scoped(() => pool(channel, { start: frame, end: Math.min(frame + BATCH, end) }));
      }
    }

    for (let index = 0; index < loudest.length; index++) {
      loudest[index] = Math.max((20 / Math.LN10) * Math.log(loudest[index]), SILENCE_DB);
    }
    return { columns, bins, levelDb: loudest, value };
  });
}
