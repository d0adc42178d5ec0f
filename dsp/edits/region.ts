import { fromScale, toScale } from '../frequency-scale.ts';
import type { BoxRegion, Region, StrokePoint, StrokeRegion } from './edit.ts';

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

/** A raised cosine from 1, at `distance` 0 and below, to 0 at `width` and beyond. */
function fade(distance: number, width: number): number {
  if (distance <= 0) return 1;
  return distance < width ? 0.5 + 0.5 * Math.cos((Math.PI * distance) / width) : 0;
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
    // A brush smaller than a frame or a bin would slip between the coefficients, so each
    // coefficient is weighed at the point of its own cell that is nearest to the path.
    const cellEdges = Float64Array.from({ length: bins + 1 }, (_, edge) =>
      yOf((edge - 0.5) * binHz),
    );
    const halfCell = frameSeconds / 2 / radiusSeconds;

    return (seconds, out) => {
      const x = seconds / radiusSeconds;
      for (let index = Math.min(1, path.length - 1); index < path.length; index++) {
        const from = path[Math.max(index - 1, 0)];
        const to = path[index];
        const reach = 1 + halfCell;
        if (x < Math.min(from.x, to.x) - reach || x > Math.max(from.x, to.x) + reach) continue;
        const [dx, dy] = [to.x - from.x, to.y - from.y];
        const squaredLength = dx * dx + dy * dy || 1;
        const lastBin = Math.min(bins - 1, Math.round(binAt(Math.max(from.y, to.y) + 1)));
        const firstBin = Math.max(0, Math.round(binAt(Math.min(from.y, to.y) - 1)));
        for (let bin = firstBin; bin <= lastBin; bin++) {
          const y = (cellEdges[bin] + cellEdges[bin + 1]) / 2;
          const projected = ((x - from.x) * dx + (y - from.y) * dy) / squaredLength;
          const along = Math.min(Math.max(projected, 0), 1);
          const offX = Math.max(Math.abs(from.x + along * dx - x) - halfCell, 0);
          const offY = Math.max(Math.abs(from.y + along * dy - y) - (y - cellEdges[bin]), 0);
          const distance = Math.sqrt(offX * offX + offY * offY);
          const pressure = from.pressure + along * (to.pressure - from.pressure);
          out[bin] = Math.max(out[bin], pressure * fade(distance - (1 - softness), softness));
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
