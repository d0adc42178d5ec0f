/** The two sums behind the error E. They add over frames, blocks and channels. */
export interface ErrorSums {
  /** `Σ (s − |STFT(result)|)²`, where `s` is the edited magnitude. */
  squaredError: number;
  /** `Σ s²` */
  energy: number;
}

/** Keeps the figure finite for a result that is exact to the last bit. */
export const LEAST_ERROR_DB = -200;

/** `E = 20·log10(‖s − |STFT(result)|‖ / ‖s‖)`, or null for silence. */
export function errorDb({ squaredError, energy }: ErrorSums): number | null {
  return energy > 0 ? Math.max(10 * Math.log10(squaredError / energy), LEAST_ERROR_DB) : null;
}

export function sum(values: Float32Array | Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}
