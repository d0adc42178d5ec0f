import { fromScale, toScale, type FrequencyScale } from '../frequency-scale.ts';

export interface StrokePoint {
  seconds: number;
  hertz: number;
  /** From 0 to 1; scales the edit's strength. A mouse gives 1. */
  pressure: number;
}

/** The path of a brush that was round on the axes it was painted on. One point is one dab. */
export interface StrokeRegion {
  shape: 'stroke';
  points: StrokePoint[];
  scale: FrequencyScale;
  radiusSeconds: number;
  /** In the unit of `scale`: hertz, octaves or mels. */
  radiusOnScale: number;
  /** The outer share of the radius, from 0 to 1, over which the weight falls to nothing. */
  softness: number;
}

/** A rectangle at full weight, which fades out over the feather beyond its sides. */
export interface BoxRegion {
  shape: 'box';
  startSeconds: number;
  endSeconds: number;
  lowHz: number;
  highHz: number;
  featherSeconds: number;
  featherHz: number;
}

/** A weight from 0 to 1 for every point of time and frequency. */
export type Region = StrokeRegion | BoxRegion;

/** A region's weight is 0 outside these. */
export interface Bounds {
  startSeconds: number;
  endSeconds: number;
  lowHz: number;
  highHz: number;
}

/** Writes a region's weights at one time, for the bins at `binHz` apart, over zeros in `out`. */
export type Weigher = (seconds: number, out: Float32Array) => void;

interface Shape<R extends Region> {
  bounds(region: R): Bounds;
  weigher(region: R, binHz: number, bins: number, frameSeconds: number): Weigher;
}

/** A smooth step from 1, at `distance` 0 and below, to 0 at `width` and beyond. */
function fade(distance: number, width: number): number {
  if (distance <= 0) return 1;
  if (distance >= width) return 0;
  const inside = 1 - distance / width;
  return inside * inside * (3 - 2 * inside);
}

const box: Shape<BoxRegion> = {
  bounds: (region) => ({
    startSeconds: region.startSeconds - region.featherSeconds,
    endSeconds: region.endSeconds + region.featherSeconds,
    lowHz: region.lowHz - region.featherHz,
    highHz: region.highHz + region.featherHz,
  }),
  weigher(region, binHz, bins) {
    const column = Float32Array.from({ length: bins }, (_, bin) =>
      fade(Math.max(region.lowHz - bin * binHz, bin * binHz - region.highHz), region.featherHz),
    );
    return (seconds, out) => {
      const outside = Math.max(region.startSeconds - seconds, seconds - region.endSeconds);
      const weight = fade(outside, region.featherSeconds);
      for (let bin = 0; bin < bins; bin++) out[bin] = weight * column[bin];
    };
  },
};

const stroke: Shape<StrokeRegion> = {
  bounds({ points, scale, radiusSeconds, radiusOnScale }) {
    const extreme = (pick: typeof Math.min, key: keyof StrokePoint): number =>
      points.reduce((most, point) => pick(most, point[key]), points[0][key]);
    return {
      startSeconds: extreme(Math.min, 'seconds') - radiusSeconds,
      endSeconds: extreme(Math.max, 'seconds') + radiusSeconds,
      lowHz: fromScale(scale, toScale(scale, extreme(Math.min, 'hertz')) - radiusOnScale),
      highHz: fromScale(scale, toScale(scale, extreme(Math.max, 'hertz')) + radiusOnScale),
    };
  },
  weigher({ points, scale, radiusSeconds, radiusOnScale, softness }, binHz, bins, frameSeconds) {
    // In units of the two radii the brush is a circle of radius 1.
    const yOf = (hertz: number): number => toScale(scale, hertz) / radiusOnScale;
    const binAt = (y: number): number => fromScale(scale, y * radiusOnScale) / binHz;
    const path = points.map(({ seconds, hertz, pressure }) => ({
      x: seconds / radiusSeconds,
      y: yOf(hertz),
      pressure,
    }));
    const segments = path.slice(Math.min(1, path.length - 1)).map((to, index) => {
      const from = path[index];
      const firstBin = Math.max(0, Math.round(binAt(Math.min(from.y, to.y) - 1)));
      const lastBin = Math.min(bins - 1, Math.round(binAt(Math.max(from.y, to.y) + 1)));
      return { from, to, firstBin, lastBin };
    });

    // A brush smaller than a frame or a bin would slip between the coefficients, so each
    // coefficient is weighed at the point of its own cell that is nearest to the path.
    const cellEdges = new Float64Array(bins + 1).map((_, edge) => yOf((edge - 0.5) * binHz));
    const halfCell = frameSeconds / 2 / radiusSeconds;
    const reach = 1 + halfCell;

    return (seconds, out) => {
      const x = seconds / radiusSeconds;
      for (const { from, to, firstBin, lastBin } of segments) {
        if (x < Math.min(from.x, to.x) - reach || x > Math.max(from.x, to.x) + reach) continue;
        const dx = to.x - from.x;
        const dy = to.y - from.y;
        const perSquaredLength = 1 / (dx * dx + dy * dy || 1);
        for (let bin = firstBin; bin <= lastBin; bin++) {
          const y = (cellEdges[bin] + cellEdges[bin + 1]) / 2;
          const projected = ((x - from.x) * dx + (y - from.y) * dy) * perSquaredLength;
          const along = projected < 0 ? 0 : projected > 1 ? 1 : projected;
          const pressure = from.pressure + along * (to.pressure - from.pressure);
          if (pressure <= out[bin]) continue;
          const offX = Math.abs(from.x + along * dx - x) - halfCell;
          const offY = Math.abs(from.y + along * dy - y) - (y - cellEdges[bin]);
          const squared = (offX > 0 ? offX * offX : 0) + (offY > 0 ? offY * offY : 0);
          if (squared >= 1) continue;
          const weight = pressure * fade(Math.sqrt(squared) - (1 - softness), softness);
          if (weight > out[bin]) out[bin] = weight;
        }
      }
    };
  },
};

const SHAPES = { box, stroke };

function shapeOf(region: Region): Shape<Region> {
  return SHAPES[region.shape];
}

const knownBounds = new WeakMap<Region, Bounds>();

export function boundsOf(region: Region): Bounds {
  const bounds = knownBounds.get(region) ?? shapeOf(region).bounds(region);
  knownBounds.set(region, bounds);
  return bounds;
}

export function weigherOf(
  region: Region,
  binHz: number,
  bins: number,
  frameSeconds: number,
): Weigher {
  return shapeOf(region).weigher(region, binHz, bins, frameSeconds);
}
