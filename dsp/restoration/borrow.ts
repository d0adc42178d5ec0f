import { burg, extrapolate, solveToeplitz } from './autoregression.ts';
import { correlate } from './long-fft.ts';

/** The filter from one channel to another reaches this far each way. Microphones stand apart. */
const FILTER_SECONDS = 0.006;
/** White noise this far under the lender keeps the filter from boosting bands that it lacks. */
const NOISE_FLOOR = 1e-6;
/** What the lender does not explain fades out over this time inside a long gap. */
const JOIN_SECONDS = 0.03;
const JOIN_ORDER = 256;

/** A gap with the intact sound on both sides, as the position of the gap in a run of samples. */
export interface Surroundings {
  samples: Float64Array;
  start: number;
  end: number;
}

const energyOf = (x: Float64Array): number => x.reduce((sum, value) => sum + value * value, 0);

/** The sides alone, each faded at both ends, so that no edge counts as sound. */
function sidesOf({ samples, start, end }: Surroundings): Float64Array {
  const taper = (n: number, length: number): number =>
    Math.sin((Math.PI / 2) * Math.min((8 * Math.min(n + 0.5, length - n - 0.5)) / length, 1)) ** 2;
  return samples.map((sample, n) => {
    if (n < start) return sample * taper(n, start);
    return n < end ? 0 : sample * taper(n - end, samples.length - end);
  });
}

/**
 * What another channel tells of this one: `lender` through the filter that best predicts the sides
 * of the gap from it (Wiener). `unexplained` is the share of the sides' energy that it misses.
 */
export function predictFrom(
  lender: Float64Array,
  own: Surroundings,
  sampleRate: number,
): { predicted: Float64Array; unexplained: number } {
  const sideLength = own.samples.length - (own.end - own.start);
  const reach = Math.floor(Math.min(FILTER_SECONDS * sampleRate, sideLength / 32));
  const delayed = (x: Float64Array): Float64Array => {
    const padded = new Float64Array(x.length + 2 * reach);
    padded.set(x, reach);
    return padded;
  };
  const [from, to] = [sidesOf({ ...own, samples: lender }), sidesOf(own)];
  const row = correlate(from, from, 2 * reach + 1);
  if (!(row[0] > 0)) return { predicted: new Float64Array(lender.length), unexplained: 1 };
  row[0] *= 1 + NOISE_FLOOR;
  const taps = solveToeplitz(row, correlate(to, delayed(from), 2 * reach + 1));
  const predicted = correlate(taps, delayed(lender), lender.length);
  const missed = sidesOf({
    ...own,
    samples: own.samples.map((sample, n) => sample - predicted[n]),
  });
  return { predicted, unexplained: energyOf(missed) / energyOf(to) };
}

/** Continues both sides a little way into the gap, so that a fill meets them without a step. */
export function joinsOf({ samples, start, end }: Surroundings, sampleRate: number): Float64Array {
  const joins = new Float64Array(end - start);
  const count = Math.min(Math.round(JOIN_SECONDS * sampleRate), joins.length >> 1);
  const continued = (past: Float64Array): Float64Array => {
    const order = Math.min(JOIN_ORDER, past.length >> 2);
    return extrapolate(burg(past, order), past, count).map(
      (sample, n) => sample * Math.cos((Math.PI * n) / (2 * count)) ** 2,
    );
  };
  if (start > 8) joins.set(continued(samples.subarray(0, start)));
  if (samples.length - end > 8) {
    joins.set(continued(samples.slice(end).reverse()).reverse(), joins.length - count);
  }
  return joins;
}

/** Another passage in the place of this one, at the level that each side of the gap has. */
export function atLevelOf(
  passage: Float64Array,
  { samples, start, end }: Surroundings,
): Float64Array {
  const gainIn = (from: number, to: number): number =>
    Math.sqrt(energyOf(samples.subarray(from, to)) / energyOf(passage.subarray(from, to)));
  const gains = [gainIn(0, start), gainIn(end, samples.length)].filter(Number.isFinite);
  const [early = 1, late = early] = gains;
  return passage.map((sample, n) => {
    const along = Math.min(Math.max((n - start) / (end - start), 0), 1);
    return sample * (early + along * (late - early));
  });
}
