/** The modified Bessel function I₀, which shapes Kaiser's window, by its power series to 12 digits. */
export function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-12 * sum; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}
