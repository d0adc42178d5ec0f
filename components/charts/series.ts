/** Values at even steps along x. Any that is not finite leaves a gap. */
export interface Series {
  label: string;
  values: ArrayLike<number>;
  firstX: number;
  stepX: number;
  /** A CSS colour; the theme's series in turn if left out. */
  colour?: string;
  /** Draws it faintly, behind the others. */
  dimmed?: boolean;
}

export type Range = [low: number, high: number];
export type Point = [x: number, y: number];

/**
 * The points that draw the part of a series within `range` on a plot `columns` wide: the least
 * and greatest of each column, so that one odd value among 300,000 stays visible. A gap has y NaN.
 */
export function thinned({ values, firstX, stepX }: Series, range: Range, columns: number): Point[] {
  // One more on each side carries the line to the plot's edges.
  const start = Math.max(0, Math.floor((range[0] - firstX) / stepX));
  const end = Math.min(values.length, Math.ceil((range[1] - firstX) / stepX) + 1);
  const perColumn = Math.max(1, Math.floor((end - start) / columns));
  const points: Point[] = [];
  for (let from = start; from < end; from += perColumn) {
    const indices = extremes(values, from, Math.min(from + perColumn, end));
    if (indices.length === 0) points.push([firstX + from * stepX, NaN]);
    for (const i of indices) points.push([firstX + i * stepX, values[i]]);
  }
  return points;
}

/** The point of a series that lies nearest to `x`. */
export function nearest({ values, firstX, stepX }: Series, x: number): Point {
  const i = Math.min(Math.max(Math.round((x - firstX) / stepX), 0), values.length - 1);
  return [firstX + i * stepX, values[i]];
}

/** Where the least and greatest finite values lie, in order. */
function extremes(values: ArrayLike<number>, start: number, end: number): number[] {
  let least = -1;
  let greatest = -1;
  for (let i = start; i < end; i++) {
    if (!Number.isFinite(values[i])) continue;
    if (least < 0 || values[i] < values[least]) least = i;
    if (greatest < 0 || values[i] > values[greatest]) greatest = i;
  }
  if (least === greatest) return least < 0 ? [] : [least];
  return [Math.min(least, greatest), Math.max(least, greatest)];
}
