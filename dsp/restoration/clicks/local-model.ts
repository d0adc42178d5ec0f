import type { Span } from '../../sound.ts';

/** White noise this far below the signal, and at least this strong, keeps a fit well conditioned. */
const RELATIVE_FLOOR = 1e-10;
export const LEAST_POWER = 1e-14;

/** `Σ x[n]·x[n−lag]` over a span, for `lags` lags. Six at a time share their loads. */
function lagProducts(x: Float64Array, start: number, end: number, lags: number): Float64Array {
  const sums = new Float64Array(lags + 5);
  for (let lag = 0; lag < lags; lag += 6) {
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    let sum4 = 0;
    let sum5 = 0;
    let past1 = x[start - lag - 1];
    let past2 = x[start - lag - 2];
    let past3 = x[start - lag - 3];
    let past4 = x[start - lag - 4];
    let past5 = x[start - lag - 5];
    for (let n = start; n < end; n++) {
      const sample = x[n];
      const past0 = x[n - lag];
      sum0 += sample * past0;
      sum1 += sample * past1;
      sum2 += sample * past2;
      sum3 += sample * past3;
      sum4 += sample * past4;
      sum5 += sample * past5;
      past5 = past4;
      past4 = past3;
      past3 = past2;
      past2 = past1;
      past1 = past0;
    }
    sums.set([sum0, sum1, sum2, sum3, sum4, sum5], lag);
  }
  return sums;
}

/**
 * The prediction-error filter, with `a[0] = 1`, that makes the forward and backward errors least
 * within some runs of samples (the modified covariance method). What lies between them has no say.
 */
export function fitRuns(x: Float64Array, runs: readonly Span[], order: number): Float64Array {
  const size = order + 1;
  const forward = new Float64Array(size * size);
  for (const { start, end } of runs) {
    const first = start + order;
    if (first >= end) continue;
    const products = lagProducts(x, first, end, size);
    for (let lag = 0; lag <= order; lag++) {
      let sum = products[lag];
      forward[lag * size] += sum;
      for (let j = 1, i = lag + 1; i <= order; i++, j++) {
        sum += x[first - j] * x[first - i] - x[end - j] * x[end - i];
        forward[i * size + j] += sum;
      }
    }
  }

  const floor = RELATIVE_FLOOR * (forward[0] + forward[size * size - 1]) + LEAST_POWER;
  const both = (i: number, j: number): number =>
    forward[i * size + j] + forward[(order - j) * size + order - i];
  const matrix = new Float64Array(order * order);
  const a = new Float64Array(size);
  for (let i = 1; i <= order; i++) {
    for (let j = 1; j <= i; j++) matrix[(i - 1) * order + j - 1] = both(i, j);
    matrix[(i - 1) * size] += floor;
    a[i] = -both(i, 0);
  }
  a[0] = 1;
  solvePositive(matrix, a.subarray(1));
  return a;
}

/** Solves `matrix · x = y` by Cholesky's method, in place. Only the lower triangle is read. */
export function solvePositive(matrix: Float64Array, y: Float64Array): void {
  const size = y.length;
  for (let i = 0; i < size; i++) {
    const row = i * size;
    for (let j = 0; j <= i; j++) {
      const other = j * size;
      let sum = matrix[row + j];
      for (let k = 0; k < j; k++) sum -= matrix[row + k] * matrix[other + k];
      // Rounding can take a pivot to zero or below. Its unknown is then left at zero.
      if (j < i) matrix[row + j] = sum / matrix[other + j];
      else matrix[row + i] = sum > 0 ? Math.sqrt(sum) : Infinity;
    }
    for (let k = 0; k < i; k++) y[i] -= matrix[row + k] * y[k];
    y[i] /= matrix[row + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) y[i] -= matrix[k * size + i] * y[k];
    y[i] /= matrix[i * size + i];
  }
}

/** The prediction errors of the samples of a span. */
export function errorsIn(a: Float64Array, x: Float64Array, { start, end }: Span): Float64Array {
  const errors = new Float64Array(end - start);
  let n = start;
  // Four errors at a time share their loads, which more than doubles the speed.
  for (; n + 3 < end; n += 4) {
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    let next = x[n + 1];
    let afterNext = x[n + 2];
    let last = x[n + 3];
    for (let k = 0; k < a.length; k++) {
      const weight = a[k];
      const sample = x[n - k];
      first += weight * sample;
      second += weight * next;
      third += weight * afterNext;
      fourth += weight * last;
      last = afterNext;
      afterNext = next;
      next = sample;
    }
    errors[n - start] = first;
    errors[n - start + 1] = second;
    errors[n - start + 2] = third;
    errors[n - start + 3] = fourth;
  }
  for (; n < end; n++) {
    for (let k = 0; k < a.length; k++) errors[n - start] += a[k] * x[n - k];
  }
  return errors;
}

/** `Σ a[k]·y[n+k]` for the first `count` values of `n`, with `y` zero past its end. */
export function matched(a: Float64Array, y: Float64Array, count: number): Float64Array {
  const out = new Float64Array(count);
  for (let n = 0; n < count; n++) {
    const end = Math.min(a.length, y.length - n);
    let sum = 0;
    for (let k = 0; k < end; k++) sum += a[k] * y[n + k];
    out[n] = sum;
  }
  return out;
}

export function meanSquare(x: Float64Array, start = 0, end = x.length): number {
  let sum = 0;
  for (let n = start; n < end; n++) sum += x[n] * x[n];
  return sum / Math.max(end - start, 1);
}

export function largestSquare(x: Float64Array, start = 0, end = x.length): number {
  let most = 0;
  for (let n = start; n < end; n++) if (x[n] * x[n] > most) most = x[n] * x[n];
  return most;
}
