import type { Recipe } from '../document.ts';
import { FOREIGN, type Sheet } from '../edits/sheet.ts';
import { analyseFrames } from '../edits/source-frames.ts';
import { targetOf } from '../edits/target.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { excerptReader, type Excerpt, type SoundReader, type Span } from '../sound.ts';
import { createStft } from '../transform/stft.ts';
import { columnsPerTile, framesPerTile, MEANINGLESS, SILENCE_DB } from './tile.ts';
import type { Tile, TileAddress } from './tile.ts';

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

/** The circular distance between the original and the rebuilt phase, in units of π. */
function phaseError(sheet: Sheet, rebuilt: Float32Array[], row: number, bin: number): number {
  if ((sheet.marks[row]?.[bin] ?? 0) & FOREIGN) return MEANINGLESS;
  const [a, b, imaginary] = [sheet.originals[row], rebuilt[row], sheet.grid.stride + bin];
  const cosine = a[bin] * b[bin] + a[imaginary] * b[imaginary];
  const sine = a[bin] * b[imaginary] - a[imaginary] * b[bin];
  return Math.abs(Math.atan2(sine, cosine)) / Math.PI;
}

/** Each column keeps its loudest coefficients, so that a click survives any zoom. */
export function computeTile(
  kernels: Kernels,
  source: SoundReader,
  { recipe, address, result }: TileTask,
): Tile {
  return kernels.scoped(() => {
    const transform = createStft(kernels, recipe.settings);
    const { bins } = transform.grid;
    const columns = columnsPerTile(address.level);
    const loudest = new Float32Array(columns * bins);
    const value = result && new Float32Array(columns * bins);
    const { start, end } = framesOfTile(address);

    function pool(channel: number, frames: Span): void {
      const sheet = targetOf(transform, source, recipe.edits, channel, frames);
      const rebuilt = result && analyseFrames(transform, excerptReader(result), channel, frames);
      sheet.magnitudes.rows.forEach((magnitude, row) => {
        const offset = ((frames.start + row - start) >> address.level) * bins;
        for (let bin = 0; bin < bins; bin++) {
          if (magnitude[bin] <= loudest[offset + bin]) continue;
          loudest[offset + bin] = magnitude[bin];
          if (value && rebuilt) value[offset + bin] = phaseError(sheet, rebuilt, row, bin);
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
