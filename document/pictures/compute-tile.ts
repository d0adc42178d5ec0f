import type { Recipe } from '../document.ts';
import { isWarped } from '../edits/kind.ts';
import { warpOf } from '../edits/layout.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import { targetOf } from '../edits/target.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { excerptReader, type Excerpt, type SoundReader, type Span } from '../../dsp/sound.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import { GRADIENT_PICTURES, reassignmentReach, type FrameSink } from './gradient-pictures.ts';
import { readerOfLane } from './lane.ts';
import { LAYERS } from './layers.ts';
import { MaxPool } from './max-pool.ts';
import { columnsPerTile, framesPerTile, isGradient, rowsPerBin, SILENCE_DB } from './tile.ts';
import type { Tile, TileAddress } from './tile.ts';
import { createHalfwayMagnitudes } from '../../dsp/transform/between-bins.ts';
import { binShift, samplesUnder, type Grid } from '../../dsp/transform/grid.ts';

export interface TileTask {
  /** Its transform is the picture's. */
  recipe: Recipe;
  address: TileAddress;
  /** How many bins the tile covers, from 0 Hz up, if not all. */
  bins?: number;
  /** The result under the tile, for the layers that show it. */
  result: Excerpt | null;
}

/** Frames are analysed at most this many at a time, however far the picture is zoomed out. */
const BATCH = 128;
const MOST_COEFFICIENTS_IN_BATCH = 2 ** 20;

export function framesOfTile({ level, index }: TileAddress, { hop }: Grid): Span {
  const count = framesPerTile(level, hop);
  return { start: index * count, end: (index + 1) * count };
}

/** The samples of the result that a tile is made from. */
export function samplesOfTile(address: TileAddress, grid: Grid): Span {
  const frames = framesOfTile(address, grid);
  if (!isGradient(address.layer)) return samplesUnder(grid, frames);
  const reach = reassignmentReach(grid);
  return samplesUnder(grid, { start: frames.start - reach, end: frames.end + reach + 1 });
}

export function computeTile(kernels: Kernels, whole: SoundReader, task: TileTask): Tile {
  const { recipe, address, result } = task;
  const { layer, level, channel: lane } = address;
  const ofLane = (sound: SoundReader): SoundReader =>
    typeof lane === 'string' ? readerOfLane(sound, lane) : sound;
  const source = ofLane(whole);

  function rebuilt(): SoundReader {
    if (!result) throw new Error(`The layer "${layer}" needs the result.`);
    return ofLane(excerptReader(result));
  }

  return kernels.scoped(() => {
    const transform = createTransform(kernels, recipe.settings);
    const { grid } = transform;
    const bins = task.bins ?? grid.bins;
    const rows = (bins - 1) * rowsPerBin(layer, bins) + 1;
    const columns = columnsPerTile(level, grid.hop);
    const loudest = new MaxPool(columns * rows);
    let value: Tile['value'] = null;
    const { start, end } = framesOfTile(address, grid);

    const put: FrameSink = (frame, magnitude, valueAt) => {
      if (valueAt) value ??= new Float32Array(columns * rows);
      const offset = ((frame - start) >> level) * rows;
      // A tile that stops short has an empty top row, as a picture repeats that row above it.
      const filled = bins < grid.bins ? rows - 1 : rows;
      for (let row = 0; row < filled; row++) {
        if (!loudest.offer(offset + row, magnitude[row])) continue;
        if (value && valueAt) value[offset + row] = valueAt(row);
      }
    };

    const halfway = grid.isHexagonal ? createHalfwayMagnitudes(transform) : null;
    /** Shifted frames are shown at the others' frequencies, or a steady tone would zigzag. */
    const unshifted = (frame: number, own: Float32Array): Float32Array =>
      halfway && binShift(grid, frame) > 0 ? halfway(own).copyWithin(1, 0).fill(own[0], 0, 1) : own;

    function pool(channel: number, frames: Span): void {
      if (isGradient(layer)) {
        return GRADIENT_PICTURES[layer](
          { transform, sound: rebuilt(), channel, frames, bins },
          put,
        );
      }
      const { magnitudes, valueAt } = LAYERS[layer]({
        kernels,
        isWarped: isWarped(warpOf(recipe.edits)),
        target: () => targetOf(transform, source, recipe.edits, channel, frames),
        rebuilt: () => analyseFrames(transform, rebuilt(), channel, frames),
      });
      magnitudes.forEach((own, row) => {
        const frame = frames.start + row;
        put(frame, unshifted(frame, own), valueAt && ((bin) => valueAt(row, bin)));
      });
    }

    const fitting = Math.min(BATCH, Math.ceil(MOST_COEFFICIENTS_IN_BATCH / grid.bins));
    // The gradients hold one frame at a time.
    const batch = isGradient(layer) ? end - start : fitting;
    for (let channel = 0; channel < source.channelCount; channel++) {
      if (typeof lane === 'number' && lane !== channel) continue;
      for (let frame = start; frame < end; frame += batch) {
        kernels.scoped(() => pool(channel, { start: frame, end: Math.min(frame + batch, end) }));
      }
    }

    return { columns, bins: rows, levelDb: loudest.finish(SILENCE_DB), value };
  });
}
