/** The weighted mean of the values within `radius` of each, under a triangle. */
export function localMean(values: Float64Array, radius: number): Float64Array {
  return values.map((_, at) => {
    let [sum, weights] = [0, 0];
    for (
      let other = Math.max(at - radius, 0);
      other <= at + radius && other < values.length;
      other++
    ) {
      const weight = radius + 1 - Math.abs(other - at);
      sum += weight * values[other];
      weights += weight;
    }
    return sum / weights;
  });
}

const DIFFERENCES = { 1: [-1, 1], 2: [1, -2, 1] };

/**
 * Whittaker's smoother: the `x` that minimises `Σ w·(x − y)² + stiffness·Σ (Δx)²`, with differences
 * of the given order. With weights that are inverse variances it is the Kalman smoother of a random
 * walk, so it bridges the moments in which nothing can be seen.
 */
export function smooth(
  values: Float64Array,
  weights: Float64Array,
  stiffness: number,
  order: 1 | 2,
): Float64Array {
  const count = values.length;
  // The ridge keeps the system solvable where there is no weight at all.
  const bands = [
    weights.map((weight) => weight + 1e-13 * stiffness),
    ...[1, 2].map(() => new Float64Array(count)),
  ];
  const taps = DIFFERENCES[order];
  for (let at = 0; at + order < count; at++) {
    for (let i = 0; i <= order; i++) {
      for (let j = i; j <= order; j++) bands[j - i][at + i] += stiffness * taps[i] * taps[j];
    }
  }

  const [diagonal, first, second] = bands;
  const x = values.map((value, at) => value * weights[at]);
  for (let at = 0; at + 1 < count; at++) {
    const [near, far] = [first[at] / diagonal[at], second[at] / diagonal[at]];
    diagonal[at + 1] -= near * first[at];
    first[at + 1] -= near * second[at];
    x[at + 1] -= near * x[at];
    if (at + 2 === count) continue;
    diagonal[at + 2] -= far * second[at];
    x[at + 2] -= far * x[at];
  }
  for (let at = count - 1; at >= 0; at--) {
    x[at] = (x[at] - first[at] * (x[at + 1] ?? 0) - second[at] * (x[at + 2] ?? 0)) / diagonal[at];
  }
  return x;
}
