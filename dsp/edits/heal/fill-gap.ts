import { burg, extrapolate, residual, solveToeplitz } from './autoregression.ts';
import { correlate } from './spectra.ts';
import { textureFor } from './texture.ts';

export const T = {
  order: 2048,
  rounds: 4,
  first: 2048,
  taper: 0,
  tex: 1,
  avg: 1,
  ctx: 0.186,
  out: 100,
};
/** A round costs the square of the gap's length, so longer gaps get fewer. */
const MOST_WORK = 2e8;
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
 * The `count` samples between two stretches of sound, by the iteration of Janssen, Veldhuis and
 * Vries (1986): fit a model to the filled segment, fill the gap to suit the model, and repeat.
 */
export function fillGap(
  before: Float64Array,
  after: Float64Array,
  count: number,
  sampleRate: number,
): Float64Array {
  const known = before.length + after.length;
  if (known < 2 * LEAST_CONTEXT) return new Float64Array(count);
  const order = Math.min(
    Math.round(T.order * Math.min(sampleRate / 44100, 2)),
    Math.floor(known / 3),
  );
  let fill = crossFade(before, after, count, T.first);
  const rounds = Math.min(Math.max(Math.floor(MOST_WORK / count ** 2), 1), T.rounds);
  let model: Float64Array = Float64Array.of(1);
  for (let round = 0; round < rounds; round++) {
    const segment = joined(before, fill, after);
    const c = before.length + count / 2,
      h = Math.max(c, segment.length - c);
    model = burg(
      T.taper
        ? segment.map((v, n) => v * Math.cos(((Math.PI / 2) * (n - c)) / h) ** T.taper)
        : segment,
      order,
    );
    fill = leastSquares(model, segment, before.length, count);
  }
  if (!T.tex) return fill;
  const texture = textureFor(fill, before, after, sampleRate);
  return fill.map((sample, n) => sample + texture[n]);
}
