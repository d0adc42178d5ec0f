import { burg, extrapolate, residual, solveToeplitz } from './autoregression.ts';
import { correlate } from './long-fft.ts';
import { textureFor } from './texture.ts';

/**
 * Each model's order, and how many samples on each side it learns from, at 44.1 kHz. Long models
 * part close partials and short ones follow change, so their mean is better than any one of them.
 */
const MODELS = [
  { order: 2048, context: 8192 },
  { order: 3072, context: 10000 },
  { order: 1536, context: 6144 },
];
/** A solve costs the square of the gap's length, so longer gaps than this get one model only. */
const MOST_FOR_ALL_MODELS = 5000;
const LEAST_CONTEXT = 16;

const reversed = (x: Float64Array): Float64Array => x.slice().reverse();

function joined(...parts: Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Continues each side into the gap by its own model, and fades from one to the other. */
function crossFade(
  before: Float64Array,
  after: Float64Array,
  count: number,
  order: number,
): Float64Array {
  const continued = (past: Float64Array): Float64Array | null =>
    past.length < LEAST_CONTEXT
      ? null
      : extrapolate(burg(past, Math.min(order, past.length >> 1)), past, count);
  const [forward, backward] = [continued(before), continued(reversed(after))?.reverse()];
  if (!forward || !backward) return forward ?? backward ?? new Float64Array(count);
  return forward.map((sample, n) => {
    const rise = Math.sin((Math.PI * (n + 0.5)) / (2 * count)) ** 2;
    const [early, late] = [(1 - rise) * before.length, rise * after.length];
    return (early * sample + late * backward[n]) / (early + late);
  });
}

/** The gap's samples that make the model's squared prediction error least. */
function leastSquares(
  a: Float64Array,
  segment: Float64Array,
  start: number,
  count: number,
): Float64Array {
  const order = a.length - 1;
  const end = start + count;
  // Where a side is shorter than the model, the model's own continuation stands in for the rest.
  const around = joined(
    extrapolate(a, reversed(segment), Math.max(order - start, 0)).reverse(),
    segment.subarray(Math.max(start - order, 0), end + order),
    extrapolate(a, segment, Math.max(end + order - segment.length, 0)),
  );
  const slope = correlate(a, residual(a, around), count);
  const step = solveToeplitz(correlate(a, a, order + 1), slope);
  return step.map((change, n) => segment[start + n] - change);
}

/**
 * The `count` samples between two stretches of sound, by one step of Janssen, Veldhuis and Vries
 * (1986): fit a model to the segment with a first guess in it, then fill the gap to suit the model.
 * Further steps mostly fit the model to its own guess.
 */
export function fillGap(
  before: Float64Array,
  after: Float64Array,
  count: number,
  sampleRate: number,
): Float64Array | null {
  if (before.length + after.length < 2 * LEAST_CONTEXT) return null;
  const scale = Math.min(Math.max(sampleRate / 44100, 0.5), 2);
  const views = MODELS.slice(0, count > MOST_FOR_ALL_MODELS ? 1 : undefined).map((model) => {
    const context = Math.round(model.context * scale);
    const [early, late] = [before.subarray(-context), after.subarray(0, context)];
    const order = Math.floor(Math.min(model.order * scale, (early.length + late.length) / 3));
    return { early, late, order };
  });

  const guess = crossFade(views[0].early, views[0].late, count, views[0].order);
  const fill = new Float64Array(count);
  const models = views.map(({ early, late, order }) => {
    const segment = joined(early, guess, late);
    const model = burg(segment, order);
    leastSquares(model, segment, early.length, count).forEach(
      (sample, n) => (fill[n] += sample / views.length),
    );
    return model;
  });
  const texture = textureFor(fill, models[0], [views[0].early, views[0].late]);
  return fill.map((sample, n) => sample + texture[n]);
}
