import { area, type AreaRegion } from './regions/area.ts';
import { box, type BoxRegion } from './regions/box.ts';
import type { Bounds, Shape, Weigher } from './regions/shape.ts';
import { stroke, type StrokePoint, type StrokeRegion } from './regions/stroke.ts';

export type { Bounds, BoxRegion, StrokePoint, StrokeRegion, Weigher };

/** A weight from 0 to 1 for every point of time and frequency. */
export type Region = StrokeRegion | BoxRegion | AreaRegion;

const SHAPES = { area, box, stroke };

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
