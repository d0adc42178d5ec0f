import { add, mul, splat, sub, TWO_PI } from './vector';

// Phases as integers, with 2³² to a turn, so that sums wrap by themselves.

export const TURN: f32 = 4294967296;

/** From 2 to 4, the low 22 bits of a float are its fraction. */
export function toInteger(radians: v128): v128 {
  const turns = mul(radians, splat(1 / TWO_PI));
  return i32x4.shl(add(sub(turns, f32x4.nearest(turns)), splat(3)), 10);
}

export function toRadians(integer: v128): v128 {
  return mul(f32x4.convert_i32x4_s(integer), splat(TWO_PI / TURN));
}
