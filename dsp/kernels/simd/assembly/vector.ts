// AssemblyScript. A `usize` is an address, a `v128` holds four floats, and lengths are in bytes.

export const TWO_PI: f32 = 6.283185307179586;
export const MAGNITUDE_FLOOR: f32 = 1e-15;
export const SIGN_BIT: i32 = 1 << 31;

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function splat(value: f32): v128 {
  return f32x4.splat(value);
}

/** `a·b + c` */
export function mulAdd(a: v128, b: v128, c: f32): v128 {
  return add(mul(a, b), splat(c));
}

/** Takes `then` in the lanes where `mask` is set. */
export function choose(mask: v128, then: v128, otherwise: v128): v128 {
  return v128.bitselect(then, otherwise, mask);
}

export function isNumber(values: v128): v128 {
  return f32x4.eq(values, values);
}

/** As bit masks these two take one instruction, where V8 spends three on its own. */
export function negate(values: v128): v128 {
  return v128.xor(values, i32x4.splat(SIGN_BIT));
}

export function absolute(values: v128): v128 {
  return v128.and(values, i32x4.splat(~SIGN_BIT));
}

export function reverse(values: v128): v128 {
  return v128.shuffle<f32>(values, values, 3, 2, 1, 0);
}

export function sumOfLanes(values: v128): f32 {
  const pairs = add(values, reverse(values));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}
