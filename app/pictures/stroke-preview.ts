import { isSpectral, kindOf, type Edit } from '../../document/edits/edit.ts';
import type { SketchCell } from '../../document/edits/kind.ts';
import {
  boundsOf,
  weigherOf,
  type StrokePoint,
  type StrokeRegion,
} from '../../document/edits/region.ts';
import { channelOfLane } from '../../document/pictures/lane.ts';
import { SILENCE_DB, type Tile } from '../../document/pictures/tile.ts';
import type { Span } from '../../dsp/sound.ts';
import type { CachedTile } from './tile-cache.ts';
import { secondsOfColumn } from './tile-layout.ts';

/** Bounds the work for a stand-in tile that is many strokes old. */
const MOST_STROKES = 6;

/** A stroke's weights over one tile, which grow as the stroke does. */
interface Footprint {
  weights: Float32Array | null;
  pointCount: number;
  /** The bins outside these have no weight. */
  lowBin: number;
  highBin: number;
}

const UNTOUCHED: Footprint = { weights: null, pointCount: 0, lowBin: Infinity, highBin: 0 };

interface Preview {
  tile: Tile;
  /** Keyed by a stroke's first point, which stays the same object while the stroke grows. */
  footprints: Map<StrokePoint, Footprint>;
}

/** Paints strokes that tiles lack onto copies of them, so that the picture follows the pointer. */
export class StrokePreviews {
  private previews = new Map<CachedTile, Preview>();
  private earlier = new Map<CachedTile, Preview>();
  private edits: readonly Edit[] = [];
  private readonly lacking = new Map<readonly Edit[], Edit[]>();

  /** Starts a frame that is to show these edits, and forgets tiles that the last did not show. */
  begin(edits: readonly Edit[]): void {
    this.edits = edits;
    this.earlier = this.previews;
    this.previews = new Map();
    this.lacking.clear();
  }

  /** The same object as in the last frame, unless a stroke has touched the tile since. */
  tileOf(cached: CachedTile): Tile {
    const preview = this.previews.get(cached) ?? this.advance(cached);
    this.previews.set(cached, preview);
    return preview.tile;
  }

  private lackedBy({ edits }: CachedTile): Edit[] {
    let lacked = this.lacking.get(edits);
    if (!lacked) {
      const included = new Set(edits);
      lacked = this.edits.filter((edit) => edit.enabled && !included.has(edit));
      this.lacking.set(edits, lacked);
    }
    return lacked.slice(-MOST_STROKES);
  }

  private advance(cached: CachedTile): Preview {
    const earlier = this.earlier.get(cached);
    const footprints = new Map<StrokePoint, Footprint>();
    const layers: [Edit, Footprint][] = [];
    const changed = { start: Infinity, end: 0 };
    for (const edit of this.lackedBy(cached)) {
      if (!isSpectral(edit) || !('region' in edit) || !kindOf(edit).sketch) continue;
      const { region, channel } = edit;
      const shown = channelOfLane(cached.address.channel);
      if (region.shape !== 'stroke' || (channel ?? shown) !== shown) continue;
      const [key] = region.points;
      const footprint = earlier?.footprints.get(key) ?? { ...UNTOUCHED };
      for (const piece of piecesAfter(footprint.pointCount, region, edit)) {
        extend(footprint, piece, cached, changed);
      }
      footprint.pointCount = region.points.length;
      footprints.set(key, footprint);
      if (footprint.weights) layers.push([edit, footprint]);
    }
    if (layers.length === 0) return { tile: cached.tile, footprints };
    const canKeep =
      earlier &&
      earlier.tile !== cached.tile &&
      [...earlier.footprints.keys()].every((key) => footprints.has(key));
    if (canKeep && changed.end === 0) return { tile: earlier.tile, footprints };
    const levelDb = canKeep ? earlier.tile.levelDb : new Float32Array(cached.tile.levelDb.length);
    repaint(levelDb, canKeep ? changed : { start: 0, end: cached.tile.columns }, cached, layers);
    return { tile: { ...cached.tile, levelDb }, footprints };
  }
}

/** Sets a run of columns of `levelDb` to those of the tile with the strokes on it. */
function repaint(
  levelDb: Float32Array,
  { start, end }: Span,
  { tile }: CachedTile,
  layers: [Edit, Footprint][],
): void {
  const { columns, bins } = tile;
  levelDb.set(tile.levelDb.subarray(start * bins, end * bins), start * bins);
  const within = (index: number, count: number): number => Math.min(Math.max(index, 0), count - 1);
  let [column, bin] = [0, 0];
  const cell: SketchCell = {
    levelDb: 0,
    weight: 0,
    index: 0,
    levelNear: (across, up) =>
      tile.levelDb[within(column + across, columns) * bins + within(bin + up, bins)],
  };
  for (const [edit, { weights, lowBin, highBin }] of layers) {
    if (!isSpectral(edit)) continue;
    const { sketch } = kindOf(edit);
    if (!sketch || !weights) continue;
    for (column = start; column < end; column++) {
      for (bin = lowBin; bin <= highBin; bin++) {
        const index = column * bins + bin;
        if (weights[index] === 0) continue;
        cell.index = index;
        cell.weight = weights[index];
        cell.levelDb = levelDb[index];
        levelDb[index] = Math.max(sketch(edit, cell), SILENCE_DB);
      }
    }
  }
}

/** What a stroke has gained since it had `pointCount` points, once for each of its partials. */
function piecesAfter(pointCount: number, region: StrokeRegion, edit: Edit): StrokeRegion[] {
  if (pointCount === region.points.length) return [];
  const gained = region.points.slice(Math.max(pointCount - 1, 0));
  const partials = isSpectral(edit) ? kindOf(edit).partials?.(edit) : undefined;
  return (partials ?? [1]).map((weight, index) => ({
    ...region,
    points: gained.map(({ seconds, hertz, pressure }) => ({
      seconds,
      hertz: hertz * (index + 1),
      pressure: pressure * weight,
    })),
  }));
}

/** Adds a piece of a stroke to the footprint, and widens `changed` to the columns that it touches. */
function extend(
  footprint: Footprint,
  piece: StrokeRegion,
  cached: CachedTile,
  changed: Span,
): void {
  const { columns, bins } = cached.tile;
  const { hertzPerBin } = cached.geometry;
  const { startSeconds, endSeconds, lowHz, highHz } = boundsOf(piece);
  const columnSeconds = secondsOfColumn(cached, 1) - secondsOfColumn(cached, 0);
  const columnAt = (seconds: number): number =>
    Math.round((seconds - secondsOfColumn(cached, 0)) / columnSeconds);
  const first = Math.max(columnAt(startSeconds), 0);
  const last = Math.min(columnAt(endSeconds), columns - 1);
  const low = Math.max(Math.floor(lowHz / hertzPerBin) - 1, 0);
  const high = Math.min(Math.ceil(highHz / hertzPerBin) + 1, bins - 1);
  if (first > last || low > high) return;

  changed.start = Math.min(changed.start, first);
  changed.end = Math.max(changed.end, last + 1);
  footprint.lowBin = Math.min(footprint.lowBin, low);
  footprint.highBin = Math.max(footprint.highBin, high);
  const weigh = weigherOf(piece, hertzPerBin, bins, columnSeconds);
  const weights = (footprint.weights ??= new Float32Array(columns * bins));
  const added = new Float32Array(bins);
  for (let column = first; column <= last; column++) {
    weigh(secondsOfColumn(cached, column), added.fill(0));
    const known = weights.subarray(column * bins);
    for (let bin = low; bin <= high; bin++) known[bin] = Math.max(known[bin], added[bin]);
  }
}
