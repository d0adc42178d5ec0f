/*
 * Local weighted sums (Le Roux, Kameoka, Ono and Sagayama 2010).
 *
 * The projection C onto the consistent coefficients is nearly a convolution. With the window g, its
 * dual d, the hop a and the FFT size M,
 *
 *     C(c)(m, n) = Σ_q e^(−2πi·m·q·a/M) Σ_p W(p, q)·c(m + p, n + q)
 *     W(p, q) = (1/M) Σ_l g(l)·d(l − q·a)·e^(2πi·p·(l − q·a)/M)
 *
 * and W falls quickly with p and q. So each coefficient in turn takes the phase of that sum over its
 * near neighbours, without its own term, which would only hold it back. It needs no FFT, each update
 * serves the next at once, and quiet coefficients can wait until the loud ones have found their places.
 */

import { copyInto } from '../kernels/plane.ts';
import { sum } from '../metrics/error.ts';
import type { Grid } from '../transform/grid.ts';
import type { Transform } from '../transform/transform.ts';
import { startOf } from './griffin-lim.ts';
import type { Parameters, Problem, Solution } from './problem.ts';
import { Search } from './search.ts';

/** Weights under this share of W(0, 0) are left out. */
const LEAST_WEIGHT = 0.01;
const MOST_BINS_AWAY = 24;
/** The least magnitude that is updated, as a multiple of the mean, in the first and last iteration. */
const THRESHOLD = { first: 10, last: 0.1 };

/** The part of the sum that lies in the frame `q` later. */
interface Neighbours {
  q: number;
  /** `p` runs from `−reach` to `reach`. */
  reach: number;
  /** W(p, q), as real and imaginary parts in turn. */
  weights: Float64Array;
  /** e^(−2πi·m·q·a/M) for each bin, in the same way. */
  turns: Float32Array;
}

function weightAt({ grid, window, dual }: Transform, p: number, q: number): [number, number] {
  const shift = q * grid.hop;
  let [real, imaginary] = [0, 0];
  for (let l = Math.max(shift, 0); l < grid.windowLength + Math.min(shift, 0); l++) {
    const angle = 2 * Math.PI * p * (l - shift - grid.windowLength / 2) * grid.cyclesPerBin;
    real += window[l] * dual[l - shift] * Math.cos(angle);
    imaginary += window[l] * dual[l - shift] * Math.sin(angle);
  }
  return [real * grid.cyclesPerBin, imaginary * grid.cyclesPerBin];
}

function neighbourhood(transform: Transform): Neighbours[] {
  const { overlap, bins, hop, cyclesPerBin } = transform.grid;
  const least = LEAST_WEIGHT * weightAt(transform, 0, 0)[0];
  const all: Neighbours[] = [];
  for (let q = 1 - overlap; q < overlap; q++) {
    const upwards: [number, number][] = [];
    while (upwards.length <= Math.min(MOST_BINS_AWAY, bins - 2)) {
      const weight = weightAt(transform, upwards.length, q);
      if (Math.hypot(...weight) < least) break;
      upwards.push(weight);
    }
    if (upwards.length === 0) continue;
    if (q === 0) upwards[0] = [0, 0];
    const downwards = upwards.slice(1).map(([real, imaginary]) => [real, -imaginary]);
    const turns = Float32Array.from({ length: 2 * bins }, (_, index) =>
      (index & 1 ? Math.sin : Math.cos)(-2 * Math.PI * (index >> 1) * q * hop * cyclesPerBin),
    );
    const weights = Float64Array.from([...downwards.reverse(), ...upwards].flat());
    all.push({ q, reach: upwards.length - 1, weights, turns });
  }
  return all;
}

/** Gives one coefficient the phase of its neighbours' weighted sum, and `magnitude`. */
function update(
  c: Float32Array[],
  { bins, stride, cyclesPerBin }: Grid,
  all: Neighbours[],
  frame: number,
  bin: number,
  magnitude: number,
): void {
  const period = Math.round(1 / cyclesPerBin);
  let real = 0;
  let imaginary = 0;
  for (const { q, reach, weights, turns } of all) {
    if (frame + q < 0 || frame + q >= c.length) continue;
    const spectrum = c[frame + q];
    let re = 0;
    let im = 0;
    for (let at = bin - reach, index = 0; at <= bin + reach; at++, index += 2) {
      // The spectrum of a real signal is mirrored and conjugate beyond both ends.
      const from = at < 0 ? -at : at < bins ? at : period - at;
      const x = spectrum[from];
      const y = from === at ? spectrum[stride + from] : -spectrum[stride + from];
      re += weights[index] * x - weights[index + 1] * y;
      im += weights[index] * y + weights[index + 1] * x;
    }
    real += turns[2 * bin] * re - turns[2 * bin + 1] * im;
    imaginary += turns[2 * bin] * im + turns[2 * bin + 1] * re;
  }
  const radius = Math.sqrt(real * real + imaginary * imaginary);
  if (radius === 0) return;
  c[frame][bin] = (real * magnitude) / radius;
  c[frame][stride + bin] = (imaginary * magnitude) / radius;
}

export function solveLeRoux(problem: Problem, parameters: Parameters): Solution {
  const { transform, magnitudes } = problem;
  const { kernels, grid } = transform;
  const { iterations } = parameters;
  const start = startOf(problem, parameters);
  const search = new Search(problem, start, iterations);
  const c = start.map((spectrum) => copyInto(kernels, spectrum));
  const all = neighbourhood(transform);
  const mean = sum(magnitudes.data) / (c.length * grid.bins);
  const [signal, analysed] = [copyInto(kernels, search.best), kernels.allocate(2 * grid.stride)];

  for (let iteration = 1; iteration <= iterations; iteration++) {
    const fall = (THRESHOLD.last / THRESHOLD.first) ** (iteration / iterations);
    const threshold = mean * THRESHOLD.first * fall;
    magnitudes.rows.forEach((row, frame) => {
      const pinned = search.pinned[frame];
      for (let bin = 0; bin < grid.bins; bin++) {
        if (row[bin] <= threshold || (pinned && !Number.isNaN(pinned[bin]))) continue;
        update(c, grid, all, frame, bin, row[bin]);
      }
    });

    search.signalOf(c, signal);
    let squaredError = 0;
    for (let frame = 0; frame < c.length; frame++) {
      search.analyse(signal, frame, analysed);
      squaredError += search.project(analysed, frame);
    }
    search.record(signal, squaredError);
  }
  return search.solution();
}
