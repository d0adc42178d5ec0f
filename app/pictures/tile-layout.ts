import { framesPerTile, type Tile, type TileAddress } from '../../document/pictures/tile.ts';
import type { Patch } from './renderer.ts';
import type { CachedTile, TileCache } from './tile-cache.ts';
import type { Geometry } from './tile-source.ts';
import { secondsAt, xOf, type View } from './view.ts';

/** The tiles of a view, at the finest level whose columns are each at least one pixel wide. */
export function addressesInView(
  { viewport }: View,
  width: number,
  geometry: Geometry,
  picture: Pick<TileAddress, 'layer' | 'channel'>,
): TileAddress[] {
  const startFrame = viewport.startSeconds / geometry.secondsPerFrame;
  const endFrame = viewport.endSeconds / geometry.secondsPerFrame;
  const level = Math.max(0, Math.ceil(Math.log2((endFrame - startFrame) / width)));
  const indexOf = (frame: number): number =>
    Math.floor(Math.min(frame, geometry.frames - 1) / framesPerTile(level, geometry.grid.hop));
  const first = indexOf(Math.floor(startFrame));
  const length = indexOf(Math.ceil(endFrame)) - first + 1;
  return Array.from({ length }, (_, order) => ({ ...picture, level, index: first + order }));
}

/** The time at a column of a tile; a whole number is the middle of a column. */
export function secondsOfColumn({ address, geometry }: CachedTile, column: number): number {
  const frame =
    address.index * framesPerTile(address.level, geometry.grid.hop) +
    (column + 0.5) * 2 ** address.level;
  return geometry.offsetSeconds + (frame - 0.5) * geometry.secondsPerFrame;
}

/**
 * Covers a view with the best tiles at hand, the worst first. Positions are worked out here, in
 * double precision and from the view's edge, so that the GPU sees only small numbers.
 */
export function layOutPatches(
  cache: TileCache,
  view: View,
  width: number,
  tileOf: (cached: CachedTile) => Tile,
): Patch[] {
  const covered = new Uint8Array(width);
  const pixelOf = (seconds: number): number =>
    Math.min(Math.max(Math.round(xOf(view, seconds) * width), 0), width);
  const secondsPerPixel = secondsAt(view, 1 / width) - secondsAt(view, 0);
  const patches: Patch[] = [];

  for (const cached of cache.bestFirst()) {
    const { address, geometry } = cached;
    const isLast =
      (address.index + 1) * framesPerTile(address.level, geometry.grid.hop) >= geometry.frames;
    const left = pixelOf(secondsOfColumn(cached, -0.5));
    const right = pixelOf(
      isLast ? geometry.seconds : secondsOfColumn(cached, cached.tile.columns - 0.5),
    );
    if (!covered.subarray(left, right).includes(0)) continue;
    covered.fill(1, left, right);

    const secondsPerColumn = geometry.secondsPerFrame * 2 ** address.level;
    const columnsPerPixel = secondsPerPixel / secondsPerColumn;
    // Single frames overlap in time, so blending them hides nothing at any width.
    const smooth = address.level === 0 || columnsPerPixel < 1 / 4;
    const neighbour = (step: number): Tile | null => {
      const other = smooth && cache.find({ ...address, index: address.index + step }, geometry);
      return other ? tileOf(other) : null;
    };
    patches.push({
      tile: tileOf(cached),
      before: neighbour(-1),
      after: neighbour(1),
      left,
      right,
      firstColumn:
        (secondsAt(view, (left + 0.5) / width) - secondsOfColumn(cached, 0)) / secondsPerColumn,
      columnsPerPixel,
      smooth,
      hertzPerBin: geometry.hertzPerBin,
      windowSeconds: (geometry.secondsPerFrame * geometry.grid.windowLength) / geometry.grid.hop,
    });
  }
  return patches.reverse();
}
