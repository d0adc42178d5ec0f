/** A sample is guessed as the weighted sum of those before it, shifted right. */
interface Predictor {
  /** Integers of `precision` bits, the one for the latest sample first. */
  weights: Float64Array;
  precision: number;
  shift: number;
}

const HIGHEST_ORDER = 8;
const LARGEST_SHIFT = 15;

/** Linear prediction by the autocorrelation method (Makhoul 1975), for two samples or more. */
export function fitPredictor(samples: Int32Array, bits: number): Predictor {
  const order = Math.min(HIGHEST_ORDER, samples.length - 1);
  // With 12 bits, a player can decode 16-bit sound in 32-bit arithmetic.
  return toIntegers(levinson(autocorrelation(samples, order)), bits <= 17 ? 12 : 15);
}

/** Under a parabolic window, so that the block's edges do not count as clicks. */
function autocorrelation(samples: Int32Array, order: number): Float64Array {
  const { length } = samples;
  const windowed = new Float64Array(length);
  for (let i = 0; i < length; i++) windowed[i] = samples[i] * (i + 1) * (length - i);
  return new Float64Array(order + 1).map((_, lag) => {
    let sum = 0;
    for (let i = lag; i < length; i++) sum += windowed[i] * windowed[i - lag];
    return sum;
  });
}

function levinson(correlation: Float64Array): number[] {
  let weights: number[] = [];
  let error = correlation[0];
  for (let order = 1; order < correlation.length && error > 0; order++) {
    const explained = weights.reduce(
      (sum, weight, i) => sum + weight * correlation[order - 1 - i],
      0,
    );
    const reflection = (correlation[order] - explained) / error;
    weights = weights.map((weight, i, old) => weight - reflection * old[order - 2 - i]);
    weights.push(reflection);
    error *= 1 - reflection ** 2;
  }
  return weights;
}

/** Each weight takes over the rounding error of the one before. */
function toIntegers(exact: number[], precision: number): Predictor {
  const limit = 2 ** (precision - 1) - 1;
  const room = Math.floor(Math.log2(limit / Math.max(...exact.map(Math.abs))));
  const shift = Math.min(Math.max(room, 0), LARGEST_SHIFT);
  let owed = 0;
  const weights = Float64Array.from(exact, (weight) => {
    owed += weight * 2 ** shift;
    const rounded = Math.min(Math.max(Math.round(owed), -limit), limit);
    owed -= rounded;
    return rounded;
  });
  return { weights, precision, shift };
}

/**
 * What the guesses miss, folded to 0, 1, 2, 3… for 0, −1, 1, −2…, and zero for the first samples,
 * which have no guess. Null if a miss is too large for the format.
 */
export function foldedResidual(
  samples: Int32Array,
  { weights, shift }: Predictor,
): Int32Array | null {
  const folded = new Int32Array(samples.length);
  const scale = 2 ** -shift;
  const order = weights.length;
  for (let i = order; i < samples.length; i++) {
    let sum = 0;
    for (let back = 0; back < order; back++) sum += weights[back] * samples[i - 1 - back];
    const miss = samples[i] - Math.floor(sum * scale);
    if (Math.abs(miss) >= 2 ** 30) return null;
    folded[i] = (miss << 1) ^ (miss >> 31);
  }
  return folded;
}
