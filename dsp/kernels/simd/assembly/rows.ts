import { add, choose, isNumber, mul, splat, sub, sumOfLanes } from './vector';

// A signal can have any length. These loops run on to a whole vector, for which the allocator
// leaves room.

export function magnitude(spectrum: usize, out: usize, rowBytes: usize): void {
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const real = v128.load(spectrum + at);
    const imaginary = v128.load(spectrum + rowBytes + at);
    v128.store(out + at, f32x4.sqrt(add(mul(real, real), mul(imaginary, imaginary))));
  }
}

/** Floats that are not negative have the order of their bits, and integers compare faster. */
export function peak(values: usize, bytes: usize): f32 {
  let most = i32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) most = i32x4.max_s(most, v128.load(values + at));
  most = i32x4.max_s(most, v128.shuffle<f32>(most, most, 2, 3, 0, 1));
  return max(f32x4.extract_lane(most, 0), f32x4.extract_lane(most, 1));
}

/** As unsigned integers, infinity, NaN and all that is negative lie above every finite float. */
export function areMagnitudes(values: usize, bytes: usize): bool {
  let most = i32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    // Adding 0 makes −0 positive.
    most = i32x4.max_u(most, add(v128.load(values + at), splat(0)));
  }
  return i32x4.all_true(i32x4.lt_u(most, splat(Infinity)));
}

export function mix(
  a: usize,
  weightA: f32,
  b: usize,
  weightB: f32,
  out: usize,
  bytes: usize,
): void {
  const timesA = splat(weightA);
  const timesB = splat(weightB);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(out + at, add(mul(timesA, v128.load(a + at)), mul(timesB, v128.load(b + at))));
  }
}

export function multiply(values: usize, gains: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(values + at, mul(v128.load(values + at), v128.load(gains + at)));
  }
}

export function fillUnknown(values: usize, fallback: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const value = v128.load(values + at);
    v128.store(values + at, choose(isNumber(value), value, v128.load(fallback + at)));
  }
}

export function squaredDistance(a: usize, b: usize, bytes: usize): f32 {
  let sum = splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const difference = sub(v128.load(a + at), v128.load(b + at));
    sum = add(sum, mul(difference, difference));
  }
  return sumOfLanes(sum);
}

export function addProduct(values: usize, gains: usize, out: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const product = mul(v128.load(values + at), v128.load(gains + at));
    v128.store(out + at, add(v128.load(out + at), product));
  }
}
