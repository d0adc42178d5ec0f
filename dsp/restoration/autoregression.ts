import { correlate } from './long-fft.ts';

/** White noise this far below the signal keeps the model of a pure tone well conditioned. */
const NOISE_FLOOR = 1e-11;

/**
 * The prediction-error filter `a`, with `a[0] = 1`, that makes `Σ a[k]·x[n−k]` small.
 * Burg's method in the form of Vos (2013), which works from the autocorrelation in `order²` steps.
 */
export function burg(x: Float64Array, order: number): Float64Array {
  const last = x.length - 1;
  const c = correlate(x, x, order + 2);
  const a = new Float64Array(order + 1);
  // `g` is the covariance matrix of the forward and backward errors times `a`; `r` is its last row.
  const g = new Float64Array(order + 2);
  const r = new Float64Array(order + 2);
  a[0] = 1;
  g[0] = 2 * c[0] * (1 + NOISE_FLOOR) - x[0] ** 2 - x[last] ** 2;
  g[1] = r[0] = 2 * c[1];

  for (let i = 1; i <= order; i++) {
    let cross = 0;
    let energy = 0;
    for (let j = 0; j < i; j++) {
      cross += a[j] * g[i - j];
      energy += a[j] * g[j];
    }
    const reflection = -cross / energy;
    if (!(Math.abs(reflection) < 1)) break;
    addReversed(a, i, reflection);
    addReversed(g, i, reflection);

    // Each order loses one error term at either end of the signal.
    let head = 0;
    let tail = 0;
    for (let j = 0; j <= i; j++) {
      head += x[i - j] * a[j];
      tail += x[last - i + j] * a[j];
    }
    const first = x[i];
    const final = x[last - i];
    r[i] = 2 * c[i + 1];
    let next = r[i] * a[0];
    g[0] -= first * head + final * tail;
    for (let j = 1; j <= i; j++) {
      r[i - j] -= x[j - 1] * first + x[last - j + 1] * final;
      g[j] -= x[i - j] * head + x[last - i + j] * tail;
      next += r[i - j] * a[j];
    }
    g[i + 1] = next;
  }
  return a;
}

/** `v[j] += gain·v[last − j]` for all `j` at once. */
function addReversed(v: Float64Array, last: number, gain: number): void {
  for (let low = 0, high = last; low <= high; low++, high--) {
    const atLow = v[low];
    const atHigh = v[high];
    v[low] = atLow + gain * atHigh;
    v[high] = atHigh + gain * atLow;
  }
}

/** The `count` samples that the model expects after `past`. */
export function extrapolate(a: Float64Array, past: Float64Array, count: number): Float64Array {
  const order = a.length - 1;
  const x = new Float64Array(order + count);
  x.set(past.subarray(past.length - order));
  for (let n = order; n < x.length; n++) {
    let sum = 0;
    for (let k = 1; k <= order; k++) sum -= a[k] * x[n - k];
    x[n] = sum;
  }
  return x.subarray(order);
}

/** The prediction errors of `x`, from sample `order` on. */
export function residual(a: Float64Array, x: Float64Array): Float64Array {
  return correlate(a.slice().reverse(), x, x.length - a.length + 1);
}

/** Solves `Σ row[|i−j|]·x[j] = y[i]` by Levinson's recursion. `row` is zero past its end. */
export function solveToeplitz(row: Float64Array, y: Float64Array): Float64Array {
  const a = new Float64Array(y.length);
  const x = new Float64Array(y.length);
  let error = row[0] * (1 + Number.EPSILON * y.length);
  a[0] = 1;
  x[0] = y[0] / error;
  for (let i = 1; i < y.length; i++) {
    let ofA = 0;
    let ofX = 0;
    for (let j = Math.max(0, i - row.length + 1); j < i; j++) {
      ofA += row[i - j] * a[j];
      ofX += row[i - j] * x[j];
    }
    const reflection = -ofA / error;
    addReversed(a, i, reflection);
    error *= 1 - reflection ** 2;
    const step = (y[i] - ofX) / error;
    for (let j = 0; j <= i; j++) x[j] += step * a[i - j];
  }
  return x;
}
