import type { Edit } from '../../document/edits/edit.ts';
import type { Tile, TileAddress } from '../../document/pictures/tile.ts';
import type { TransformSettings } from '../../dsp/transform/settings.ts';
import type { SoundShape } from '../../dsp/sound.ts';
import { gridOf, shownFrameCount } from '../../dsp/transform/grid.ts';

/** Where a transform's coefficients lie in seconds and hertz. */
export interface Geometry {
  seconds: number;
  nyquistHz: number;
  frames: number;
  secondsPerFrame: number;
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
  stamp(address: TileAddress): string | null;
  request(address: TileAddress, signal: AbortSignal): Promise<Tile>;
}

export function geometryOf(shape: SoundShape, settings: TransformSettings): Geometry {
  const { sampleRate, length } = shape;
  const grid = gridOf(settings);
  return {
    seconds: length / sampleRate,
    nyquistHz: sampleRate / 2,
    frames: shownFrameCount(grid, length),
    secondsPerFrame: grid.hop / sampleRate,
    hertzPerBin: grid.cyclesPerBin * sampleRate,
  };
}
