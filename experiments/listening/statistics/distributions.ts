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

/** The t that has 95% of Student's distribution between −t and t, found by bisection. */
export function criticalT(degrees: number): number {
  let [low, high] = [0, 13];
  for (let step = 0; step < 52; step++) {
    const t = (low + high) / 2;
    if (studentTails(t, degrees) > 0.05) low = t;
    else high = t;
  }
  return low;
}

/**
 * The share of Student's distribution beyond ±t. With t = √degrees · tan(angle), the share within
 * is the first terms of a series whose whole sum is 1 (Abramowitz and Stegun 1964, 26.7.3 and 4).
 * Far out, the rest of the series is summed instead, which keeps a tiny p-value precise.
 */
export function studentTails(t: number, degrees: number): number {
  const angle = Math.atan(Math.abs(t) / Math.sqrt(degrees));
  const isOdd = degrees % 2 === 1;
  const cosine = Math.cos(angle);
  const weight = Math.sin(angle) * (isOdd ? 2 / Math.PI : 1);
  let term = isOdd ? cosine : 1;
  let power = degrees % 2;
  const nextTerm = (): number => {
    const current = term;
    term *= (cosine ** 2 * (power + 1)) / (power + 2);
    power += 2;
    return current;
  };
  let within = isOdd ? (2 * angle) / Math.PI : 0;
  while (power <= degrees - 2) within += weight * nextTerm();
  if (within < 0.999) return 1 - within;
  let rest = 0;
  while (term > 1e-17 * rest) rest += nextTerm();
  return weight * rest;
}

/** The share of the standard normal distribution beyond ±z. */
export function normalTails(z: number): number {
  const x = Math.abs(z);
  const density = Math.exp(-(x ** 2) / 2) / Math.sqrt(2 * Math.PI);
  if (x < 3) {
    // Abramowitz and Stegun 1964, 26.2.11.
    let sum = 0;
    for (let odd = 1, term = x; term > 1e-17; odd += 2) {
      sum += term;
      term *= x ** 2 / (odd + 2);
    }
    return 1 - 2 * density * sum;
  }
  // The continued fraction of 26.2.14.
  let fraction = x;
  for (let depth = 80; depth > 0; depth--) fraction = x + depth / fraction;
  return (2 * density) / fraction;
}
