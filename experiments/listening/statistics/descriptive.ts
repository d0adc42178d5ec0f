import { criticalT } from './distributions.ts';

/** A mean over `count` values. One value says nothing of the spread, so it has no interval. */
export interface Estimate {
  count: number;
  mean: number;
  /** The 95% confidence interval reaches this far to each side of the mean. */
  margin: number | null;
}

/** A box plot after Tukey (1977): the whiskers end at the last values within 1.5 box lengths. */
export interface Box {
  q1: number;
  median: number;
  q3: number;
  whiskers: [low: number, high: number];
  outliers: number[];
}

export function sumOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function meanOf(values: number[]): number {
  return sumOf(values) / values.length;
}

export function standardError(values: number[]): number {
  const mean = meanOf(values);
  const variance = sumOf(values.map((value) => (value - mean) ** 2)) / (values.length - 1);
  return Math.sqrt(variance / values.length);
}

/** The mean of one or more values, with its interval by Student's t (ITU-R BS.1534-3). */
export function estimateOf(values: number[]): Estimate {
  const count = values.length;
  const margin = count < 2 ? null : criticalT(count - 1) * standardError(values);
  return { count, mean: meanOf(values), margin };
}

/** Quartiles interpolate linearly between values: definition 7 of Hyndman and Fan (1996). */
export function boxOf(values: number[]): Box {
  const sorted = values.toSorted((a, b) => a - b);
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((share) => {
    const position = share * (sorted.length - 1);
    const below = sorted[Math.floor(position)];
    return below + (position % 1) * (sorted[Math.ceil(position)] - below);
  });
  const reach = 1.5 * (q3 - q1);
  const isWithin = (value: number): boolean => value >= q1 - reach && value <= q3 + reach;
  const within = sorted.filter(isWithin);
  return {
    q1,
    median,
    q3,
    whiskers: [Math.min(within[0], q1), Math.max(within[within.length - 1], q3)],
    outliers: sorted.filter((value) => !isWithin(value)),
  };
}

/** Means that are equal on paper can differ in their last bits, which would break a tie. */
export function withoutRoundOff(value: number): number {
  return Math.round(value * 1e9) / 1e9;
}

/** Ranks from 1. Equal values share the mean of their ranks. */
export function ranksOf(values: number[]): number[] {
  const rounded = values.map(withoutRoundOff);
  const sorted = rounded.toSorted((a, b) => a - b);
  return rounded.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2 + 1);
}

/** Pearson's r; null where either side does not vary. */
export function pearson(xs: number[], ys: number[]): number | null {
  const [dx, dy] = [xs, ys].map((values) => {
    const mean = meanOf(values);
    return values.map((value) => value - mean);
  });
  const dot = (a: number[], b: number[]): number => sumOf(a.map((value, at) => value * b[at]));
  const scale = Math.sqrt(dot(dx, dx) * dot(dy, dy));
  return scale > 1e-12 ? dot(dx, dy) / scale : null;
}

export function spearman(xs: number[], ys: number[]): number | null {
  return pearson(ranksOf(xs), ranksOf(ys));
}
