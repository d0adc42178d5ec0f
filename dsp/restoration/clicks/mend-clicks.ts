import type { Span } from '../../sound.ts';
import { burg } from '../autoregression.ts';
import { errorsIn, LEAST_POWER, matched, meanSquare, solvePositive } from './local-model.ts';
import { BLOCKS_PER_MODEL, scalesAt } from './scales.ts';

const CONTEXT_BLOCKS = 7;
const ORDER = { cells: 32, least: 256, most: 768 };
/** The end of a click sinks under the prediction error, so this many further samples may change. */
export const TAIL = 2;
/** The click's power is a mean over this many samples on each side, and is found in rounds. */
const SMOOTHING = 4;
const ROUNDS = 3;
/** The sound is less predictable inside a gap than the errors around it say. */
const CAUTION = 2;

/**
 * The likeliest click `c` in a span: it makes `‖a ∗ (damaged − c)‖²/σ² + Σ c[n]²/v[n]` least, where
 * `σ²` is the variance of the prediction error and `v` the click's own power (Godsill and Rayner
 * 1998). Unlike plain interpolation, this keeps what the damaged samples still tell of the sound.
 */
function likeliestClick(
  model: Float64Array,
  x: Float64Array,
  rough: Float64Array,
  { start, end }: Span,
  side: number,
): Float64Array {
  const count = end - start;
  const errors = errorsIn(model, x, { start: start - side, end: end + model.length + side });
  const variance =
    (meanSquare(errors, 0, side) + meanSquare(errors, side + count, 2 * side + count)) / 2;
  const row = matched(model, model, count);
  const slope = matched(model, errors.subarray(side), count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++) slope[i] += row[Math.abs(i - j)] * rough[j];
  }

  const matrix = new Float64Array(count * count);
  let click = rough;
  for (let round = 0; round < ROUNDS; round++) {
    for (let i = 0; i < count; i++) {
      for (let j = 0; j <= i; j++) matrix[i * count + j] = row[i - j];
      const [from, to] = [Math.max(i - SMOOTHING, 0), Math.min(i + SMOOTHING + 1, count)];
      matrix[i * count + i] += (CAUTION * variance) / (meanSquare(click, from, to) + LEAST_POWER);
    }
    click = slope.slice();
    solvePositive(matrix, click);
  }
  return click;
}

/** Refines the rough repairs that `findClicks` has left in `x`, with a much longer model. */
export function mendClicks(
  x: Float64Array,
  damaged: Float32Array,
  clicks: readonly Span[],
  sampleRate: number,
): void {
  const { cell, block } = scalesAt(sampleRate);
  const order = Math.min(Math.max(ORDER.cells * cell, ORDER.least), ORDER.most);
  const stride = BLOCKS_PER_MODEL * block;
  let fitted: { middle: number; model: Float64Array } = { middle: NaN, model: Float64Array.of(1) };
  for (const { start, end } of clicks) {
    const middle = (Math.floor(start / stride) + 0.5) * stride;
    if (fitted.middle !== middle) {
      const reach = (CONTEXT_BLOCKS * block) / 2;
      fitted = { middle, model: burg(x.subarray(middle - reach, middle + reach), order) };
    }
    const span = { start, end: end + TAIL };
    const rough = x.slice(start, span.end).map((sample, n) => damaged[start + n] - sample);
    const click = likeliestClick(fitted.model, x, rough, span, 6 * cell);
    click.forEach((value, n) => (x[start + n] = damaged[start + n] - value));
  }
}
