/** The start of the `length` samples over which two waveforms differ most. */
export function mostDifferentStart(a: Float32Array, b: Float32Array, length: number): number {
  // Where the two are the same, the loudest part decides.
  const weightAt = (n: number): number => (n < 0 ? 0 : (a[n] - b[n]) ** 2 + 1e-6 * a[n] ** 2);
  let [sum, most, end] = [0, -1, 0];
  for (let n = 0; n < a.length; n++) {
    sum += weightAt(n) - weightAt(n - length);
    if (sum > most) [most, end] = [sum, n + 1];
  }
  return Math.max(end - length, 0);
}
