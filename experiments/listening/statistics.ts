/** A mean over `count` values. One value says nothing of the spread, so it has no interval. */
export interface Estimate {
  count: number;
  mean: number;
  /** The 95% confidence interval reaches this far to each side of the mean. */
  margin: number | null;
}

/** The chance of `correct` or more right answers by guessing: the exact one-sided binomial test. */
export function guessingChance(correct: number, trials: number): number {
  // In logarithms, as 2 to the power of a class's pooled trials can overflow.
  let logTerm = -trials * Math.LN2;
  let sum = 0;
  for (let right = trials; right >= correct; right--) {
    sum += Math.exp(logTerm);
    logTerm += Math.log(right / (trials - right + 1));
  }
  return Math.min(sum, 1);
}

/** The mean of one or more values, with its interval by Student's t (ITU-R BS.1534-3). */
export function estimateOf(values: number[]): Estimate {
  const count = values.length;
  const mean = meanOf(values);
  if (count < 2) return { count, mean, margin: null };
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1);
  return { count, mean, margin: criticalT(count - 1) * Math.sqrt(variance / count) };
}

export function meanOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The t that has 95% of Student's distribution between −t and t, found by bisection. */
export function criticalT(degrees: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < 52; step++) {
    const angle = (low + high) / 2;
    if (centralShare(angle, degrees) < 0.95) low = angle;
    else high = angle;
  }
  return Math.sqrt(degrees) * Math.tan(low);
}

/**
 * The share of Student's distribution within ±t, where t = √degrees · tan(angle). The series is
 * finite, and so exact (Abramowitz and Stegun 1964).
 */
function centralShare(angle: number, degrees: number): number {
  const isOdd = degrees % 2 === 1;
  const cosine = Math.cos(angle);
  let term = isOdd ? cosine : 1;
  let series = 0;
  for (let power = degrees % 2; power <= degrees - 2; power += 2) {
    series += term;
    term *= (cosine ** 2 * (power + 1)) / (power + 2);
  }
  const share = Math.sin(angle) * series;
  return isOdd ? (2 / Math.PI) * (angle + share) : share;
}
