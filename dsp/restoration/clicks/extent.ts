import type { Span } from '../../sound.ts';

/** Freeing a sample removes one variance of error by chance. It has to remove this many. */
const COST_OF_A_SAMPLE = 6;

/**
 * For each `m`, how much squared prediction error is removed by freeing sample `m` as well as those
 * before it. `row` is the model's autocorrelation, and `slope` the matched prediction error.
 * These are the steps of Levinson's recursion, so all lengths together cost one solve.
 */
function removedByEach(row: Float64Array, slope: Float64Array): Float64Array {
  const removed = new Float64Array(slope.length);
  const a = new Float64Array(slope.length);
  let error = row[0];
  a[0] = 1;
  removed[0] = slope[0] ** 2 / error;
  for (let i = 1; i < slope.length; i++) {
    let cross = 0;
    for (let j = Math.max(0, i - row.length + 1); j < i; j++) cross += row[i - j] * a[j];
    const reflection = -cross / error;
    if (!(Math.abs(reflection) < 1)) break;
    for (let low = 0, high = i; low <= high; low++, high--) {
      const atLow = a[low];
      const atHigh = a[high];
      a[low] = atLow + reflection * atHigh;
      a[high] = atHigh + reflection * atLow;
    }
    error *= 1 - reflection * reflection;
    let news = 0;
    for (let j = 0; j <= i; j++) news += a[j] * slope[i - j];
    removed[i] = (news * news) / error;
  }
  return removed;
}

function bestLength(row: Float64Array, slope: Float64Array, variance: number): number {
  const removed = removedByEach(row, slope);
  let [best, most, worth] = [1, -Infinity, 0];
  for (let m = 0; m < removed.length; m++) {
    worth += removed[m] - COST_OF_A_SAMPLE * variance;
    if (worth > most) [best, most] = [m + 1, worth];
  }
  return best;
}

/**
 * The samples whose interpolation best explains a burst of error, by penalised likelihood. The end
 * is sought from `from` on, and then the start from that end. Positions count along `slope`.
 */
export function likeliestExtent(
  row: Float64Array,
  slope: Float64Array,
  variance: number,
  from: number,
): Span {
  const end = from + bestLength(row, slope.subarray(from), variance);
  const start = end - bestLength(row, slope.slice(0, end).reverse(), variance);
  return { start, end: start + bestLength(row, slope.subarray(start, end), variance) };
}
