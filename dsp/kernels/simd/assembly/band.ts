import { add, mul } from './vector';

/** The products of one row's eight weights with the values under them, summed down to four. */
function products(values: usize, start: usize, weights: usize): v128 {
  const from = values + <usize>load<u32>(start);
  return add(
    mul(v128.load(from), v128.load(weights)),
    mul(v128.load(from, 16), v128.load(weights, 16)),
  );
}

/** The sums of neighbouring lanes: those of `a`, then those of `b`. */
function pairwise(a: v128, b: v128): v128 {
  return add(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
}

/** Multiplies by a `BandMatrix`, whose starts are given in bytes. */
export function multiplyByBand(
  starts: usize,
  weights: usize,
  values: usize,
  out: usize,
  bytes: usize,
): void {
  for (const end = out + bytes; out < end; out += 16, starts += 16, weights += 128) {
    const low = pairwise(
      products(values, starts, weights),
      products(values, starts + 4, weights + 32),
    );
    const high = pairwise(
      products(values, starts + 8, weights + 64),
      products(values, starts + 12, weights + 96),
    );
    v128.store(out, pairwise(low, high));
  }
}
