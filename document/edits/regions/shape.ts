/** A region's weight is 0 outside these. */
export interface Bounds {
  startSeconds: number;
  endSeconds: number;
  lowHz: number;
  highHz: number;
}

/** Writes a region's weights at one time, for the bins at `binHz` apart, over zeros in `out`. */
export type Weigher = (seconds: number, out: Float32Array) => void;

export interface Shape<R> {
  bounds(region: R): Bounds;
  weigher(region: R, binHz: number, bins: number, frameSeconds: number): Weigher;
}

/** A smooth step from 1, at `distance` 0 and below, to 0 at `width` and beyond. */
export function fade(distance: number, width: number): number {
  if (distance <= 0) return 1;
  if (distance >= width) return 0;
  const inside = 1 - distance / width;
  return inside * inside * (3 - 2 * inside);
}
