import type { Span } from '../../sound.ts';
import { solveToeplitz } from '../autoregression.ts';
import { likeliestExtent } from './extent.ts';
import {
  errorsIn,
  fitRuns,
  largestSquare,
  LEAST_POWER,
  matched,
  meanSquare,
} from './local-model.ts';
import type { Scales } from './scales.ts';

/** If a fit leaves this many times the usual error, the click may be longer, or be two. */
const POOR_FIT = 10;
/** A squared error this many times the usual one is surely part of the burst. */
const BURST = 100;

/** The best explanation of a burst of prediction error as something added to a few samples. */
interface Fit extends Span {
  /** What would have been added. */
  added: Float64Array;
  /** The squared error that taking it away removes. */
  removed: number;
  /** The variance of the error that is left where the burst was. */
  left: number;
}

/** A suspect under a model of its surroundings. Positions count from `origin` in the signal. */
export interface Examination extends Fit {
  origin: number;
  /** The prediction errors, with the burst still in them. */
  errors: Float64Array;
  model: Float64Array;
}

/** What the sorted holes leave of a span. */
function runsBetween(whole: Span, holes: readonly Span[], margin: number): Span[] {
  const runs: Span[] = [];
  let { start } = whole;
  for (const hole of holes) {
    if (hole.end <= start || hole.start >= whole.end) continue;
    runs.push({ start, end: hole.start - margin });
    start = hole.end + margin;
  }
  return [...runs, { start, end: whole.end }];
}

/** The median of the mean squares of some cells, which other clicks among them do not raise. */
export function usualPower(
  errors: Float64Array,
  start: number,
  cells: number,
  cell: number,
): number {
  const powers = new Float64Array(cells);
  for (let index = 0; index < cells; index++) {
    powers[index] = meanSquare(errors, start + index * cell, start + (index + 1) * cell);
  }
  return powers.sort()[cells >> 1] + LEAST_POWER;
}

/** Fits a click that lies within `window`, and starts near `from`. */
function fitWithin(
  model: Float64Array,
  errors: Float64Array,
  variance: number,
  window: Span,
  from: number,
): Fit {
  const order = model.length - 1;
  const row = matched(model, model, order + 1);
  const slope = matched(model, errors.subarray(window.start), window.end - window.start);
  const extent = likeliestExtent(row, slope, variance, from - window.start);
  const added = solveToeplitz(row, slope.subarray(extent.start, extent.end));
  const [start, end] = [window.start + extent.start, window.start + extent.end];
  const rest = errors.slice(start, end + order);
  let removed = 0;
  for (let n = 0; n < added.length; n++) {
    removed += added[n] * slope[extent.start + n];
    for (let k = 0; k <= order; k++) rest[n + k] -= model[k] * added[n];
  }
  // Each free sample has used up one degree of freedom.
  const left = (meanSquare(rest) * rest.length) / order + LEAST_POWER;
  return { start, end, added, removed, left };
}

/**
 * Fits a model to the sound around a suspect, leaving out all of `suspects`, and then a click to
 * the suspect. It reads less than three blocks on each side.
 */
export function examine(
  x: Float64Array,
  suspect: Span,
  suspects: readonly Span[],
  { cell, block, longest, order }: Scales,
): Examination {
  const around = { start: suspect.start - block, end: suspect.end + block };
  const model = fitRuns(x, runsBetween(around, suspects, cell), order);
  const origin = suspect.start - 2 * block;
  const errors = errorsIn(model, x, { start: origin, end: suspect.end + 2 * block });
  const [first, last] = [suspect.start - origin, suspect.end - origin];
  const variance = Math.max(
    usualPower(errors, first - 17 * cell, 16, cell),
    usualPower(errors, last + order, 16, cell),
  );

  const near = { start: first - 4 * cell, end: first + longest + cell };
  let fit = fitWithin(model, errors, variance, near, first - cell);
  if (fit.left > POOR_FIT * variance) {
    const wide = { start: first - longest, end: first + 2 * longest };
    let from = wide.start + cell;
    while (from < first && largestSquare(errors, from, from + 1) < BURST * variance) from++;
    const longer = fitWithin(model, errors, variance, wide, from - cell);
    if (POOR_FIT * longer.left < fit.left) fit = longer;
  }
  return { ...fit, origin, errors, model };
}
