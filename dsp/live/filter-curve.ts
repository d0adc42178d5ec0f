import type { FilterPoint } from './controls.ts';

/** The gain in dB at a frequency, of a curve whose points are in rising order. */
export function filterDbAt(points: readonly FilterPoint[], hz: number): number {
  if (points.length === 0) return 0;
  let next = 0;
  while (next < points.length && points[next].hz < hz) next++;
  if (next === 0) return points[0].db;
  const below = points[next - 1];
  if (next === points.length) return below.db;
  const above = points[next];
  const share = Math.log(hz / below.hz) / Math.log(above.hz / below.hz);
  return below.db + share * (above.db - below.db);
}
