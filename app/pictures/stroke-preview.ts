import type { Edit } from '../../dsp/edits/edit.ts';
import {
  boundsOf,
  weigherOf,
  type StrokePoint,
  type StrokeRegion,
} from '../../dsp/edits/region.ts';
import { SILENCE_DB, type Tile } from '../../dsp/pictures/tile.ts';
import type { CachedTile } from './tile-cache.ts';
import { secondsOfColumn } from './tile-layout.ts';

/** Bounds the work for a stand-in tile that is many strokes old. */
const MOST_STROKES = 6;

/** A stroke's weights over one tile, which grow as the stroke does. */
interface Footprint {
  weights: Float32Array | null;
  pointCount: number;
}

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
    const layers: [Edit, Float32Array][] = [];
    let changed = false;
    for (const edit of this.lackedBy(cached)) {
      if (!('region' in edit)) continue;
      const { region, channel } = edit;
      if (
        region.shape !== 'stroke' ||
        (channel ?? cached.address.channel) !== cached.address.channel
      )
        continue;
      const [key] = region.points;
      const footprint = earlier?.footprints.get(key) ?? { weights: null, pointCount: 0 };
      changed = extend(footprint, region, cached) || changed;
      footprints.set(key, footprint);
      if (footprint.weights) layers.push([edit, footprint.weights]);
    }
    if (layers.length === 0) return { tile: cached.tile, footprints };
    const kept =
      earlier && !changed && [...earlier.footprints.keys()].every((key) => footprints.has(key));
    return { tile: kept ? earlier.tile : painted(cached, layers), footprints };
  }
}

function painted({ tile, geometry }: CachedTile, layers: [Edit, Float32Array][]): Tile {
  const levelDb = tile.levelDb.slice();
  for (const [edit, weights] of layers) {
    const { lowHz, highHz } = boundsOf(edit.region);
    const low = Math.max(Math.floor(lowHz / geometry.hertzPerBin) - 1, 0);
    const high = Math.min(Math.ceil(highHz / geometry.hertzPerBin) + 1, tile.bins - 1);
    for (let start = 0; start < weights.length; start += tile.bins) {
      for (let index = start + low; index <= start + high; index++) {
        if (weights[index] === 0) continue;
        levelDb[index] = Math.max(editedLevelDb(edit, levelDb[index], weights[index]), SILENCE_DB);
      }
    }
  }
  return { ...tile, levelDb };
}

function editedLevelDb(edit: Edit, levelDb: number, weight: number): number {
  if (edit.kind === 'erase') return levelDb + 20 * Math.log10(1 - edit.strength * weight);
  if (edit.kind === 'gain') return levelDb + edit.gainDb * weight;
  if (edit.kind === 'draw') return Math.max(levelDb, edit.levelDb + 20 * Math.log10(weight));
  return levelDb;
}

/** Adds the part of the stroke that the footprint lacks; false if none of it touches the tile. */
function extend(footprint: Footprint, region: StrokeRegion, cached: CachedTile): boolean {
  if (footprint.pointCount === region.points.length) return false;
  const piece = { ...region, points: region.points.slice(Math.max(footprint.pointCount - 1, 0)) };
  footprint.pointCount = region.points.length;

  const { columns, bins } = cached.tile;
  const { startSeconds, endSeconds } = boundsOf(piece);
  const columnSeconds = secondsOfColumn(cached, 1) - secondsOfColumn(cached, 0);
  const columnAt = (seconds: number): number =>
    Math.round((seconds - secondsOfColumn(cached, 0)) / columnSeconds);
  const first = Math.max(columnAt(startSeconds), 0);
  const last = Math.min(columnAt(endSeconds), columns - 1);
  if (first > last) return false;

  const weigh = weigherOf(piece, cached.geometry.hertzPerBin, bins, columnSeconds);
  const weights = (footprint.weights ??= new Float32Array(columns * bins));
  const added = new Float32Array(bins);
  for (let column = first; column <= last; column++) {
    weigh(secondsOfColumn(cached, column), added.fill(0));
    const known = weights.subarray(column * bins);
    for (let bin = 0; bin < bins; bin++) known[bin] = Math.max(known[bin], added[bin]);
  }
  return true;
}
