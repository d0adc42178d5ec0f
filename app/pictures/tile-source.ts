import type { Edit } from '../../document/edits/edit.ts';
import { rowsPerBin } from '../../document/pictures/tile.ts';
import type { Layer, Tile, TileAddress } from '../../document/pictures/tile.ts';
import { transformOf, type TransformSettings } from '../../dsp/transform/settings.ts';
import type { SoundShape } from '../../dsp/sound.ts';
import { gridOf, shownFrameCount, type Grid } from '../../dsp/transform/grid.ts';

/** How a picture analyses a sound, and where that puts its coefficients in seconds and hertz. */
export interface Geometry {
  /** Equal for equal analyses. */
  key: string;
  transform: TransformSettings;
  grid: Grid;
  /** How many of the transform's bins the tiles cover. */
  bins: number;
  seconds: number;
  frames: number;
  /** The centre of frame 0. */
  offsetSeconds: number;
  secondsPerFrame: number;
  /** From one row of a tile to the next. */
  hertzPerBin: number;
}

/** What a picture is made from. A new object says that its tiles may have changed. */
export interface TileSource {
  /** Tiles of one subject stand in for each other while fresh ones are computed. */
  subject: object;
  geometry: Geometry;
  /** The edits that its tiles include. */
  edits: readonly Edit[];
  /** Changes when the tile's content does; null while it cannot be computed. */
  stamp(address: TileAddress, geometry: Geometry): string | null;
  request(address: TileAddress, signal: AbortSignal): Promise<Tile>;
}

/** A long window's tiles stop at the first octave over the view, but keep this many bins. */
const FEWEST_BINS = 1025;
const HEADROOM = 1.1;

export function geometryOf(
  { sampleRate, length }: SoundShape,
  settings: TransformSettings,
  layer: Layer = 'target',
  highHz = sampleRate / 2,
): Geometry {
  const transform = transformOf(settings);
  const grid = gridOf(transform);
  const binHz = grid.cyclesPerBin * sampleRate;
  const needed = Math.max((HEADROOM * highHz) / binHz + 1, FEWEST_BINS);
  let { bins } = grid;
  while (Math.ceil(bins / 2) >= needed) bins = Math.ceil(bins / 2);
  const perBin = rowsPerBin(layer, bins);
  return {
    key: JSON.stringify([transform, bins, perBin]),
    transform,
    grid,
    bins,
    seconds: length / sampleRate,
    frames: shownFrameCount(grid, length),
    offsetSeconds: grid.offset / sampleRate,
    secondsPerFrame: grid.hop / sampleRate,
    hertzPerBin: binHz / perBin,
  };
}
