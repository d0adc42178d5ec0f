import { add, choose, MAGNITUDE_FLOOR, mul, mulAdd, splat, sub, toTurns, TWO_PI } from './vector';

// Taylor series on a reduced range. Each is good to about 2e-7, the precision of a float.

const SQRT_HALF_BITS = 0x3f3504f3;
const SIGN_BIT = 0x80000000;

/** With `x = 2^e·m` and `t = (m − 1)/(m + 1)`, `ln x = e·ln 2 + 2·(t + t³/3 + t⁵/5 + …)`. */
export function logarithm(values: usize, out: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = f32x4.pmax(v128.load(values + at), splat(MAGNITUDE_FLOOR));
    const exponent = i32x4.shr_s(i32x4.sub(x, i32x4.splat(SQRT_HALF_BITS)), 23);
    const m = i32x4.sub(x, i32x4.shl(exponent, 23));
    const t = f32x4.div(sub(m, splat(1)), add(m, splat(1)));
    const square = mul(t, t);
    let series = mulAdd(splat(2 / 7.0), square, 2 / 5.0);
    series = mulAdd(series, square, 2 / 3.0);
    series = mulAdd(series, square, 2);
    const octaves = mul(f32x4.convert_i32x4_s(exponent), splat(Mathf.LN2));
    v128.store(out + at, add(octaves, mul(series, t)));
  }
}

/** The sine of up to a quarter of a turn either way. */
function sineOfTurns(turns: v128): v128 {
  const x = mul(turns, splat(TWO_PI));
  const square = mul(x, x);
  let series = mulAdd(splat(-1 / 39916800.0), square, 1 / 362880.0);
  series = mulAdd(series, square, -1 / 5040.0);
  series = mulAdd(series, square, 1 / 120.0);
  series = mulAdd(series, square, -1 / 6.0);
  return mul(mulAdd(series, square, 1), x);
}

export function fromPolar(radii: usize, angles: usize, spectrum: usize, rowBytes: usize): void {
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const turns = toTurns(v128.load(angles + at));
    const complement = sub(splat(0.25), f32x4.abs(turns));
    const folded = sub(splat(0.25), f32x4.abs(complement));
    const signed = v128.xor(folded, v128.and(turns, i32x4.splat(SIGN_BIT)));
    const radius = v128.load(radii + at);
    v128.store(spectrum + at, mul(radius, sineOfTurns(complement)));
    v128.store(spectrum + rowBytes + at, mul(radius, sineOfTurns(signed)));
  }
}

/** The arctangent of a ratio from 0 to 1. */
function arctangent(ratio: v128): v128 {
  const isSteep = f32x4.gt(ratio, splat(Mathf.SQRT2 - 1));
  const x = choose(isSteep, f32x4.div(sub(ratio, splat(1)), add(ratio, splat(1))), ratio);
  const square = mul(x, x);
  let series = mulAdd(splat(1 / 13.0), square, -1 / 11.0);
  series = mulAdd(series, square, 1 / 9.0);
  series = mulAdd(series, square, -1 / 7.0);
  series = mulAdd(series, square, 1 / 5.0);
  series = mulAdd(series, square, -1 / 3.0);
  return add(mul(mulAdd(series, square, 1), x), v128.and(isSteep, splat(Mathf.PI / 4)));
}

export function phase(spectrum: usize, out: usize, rowBytes: usize): void {
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const real = v128.load(spectrum + at);
    const imaginary = v128.load(spectrum + rowBytes + at);
    const x = f32x4.abs(real);
    const y = f32x4.abs(imaginary);
    const longer = f32x4.pmax(f32x4.pmax(x, y), splat(f32.MIN_NORMAL_VALUE));
    let angle = arctangent(f32x4.div(f32x4.pmin(x, y), longer));
    angle = choose(f32x4.gt(y, x), sub(splat(Mathf.PI / 2), angle), angle);
    angle = choose(f32x4.lt(real, splat(0)), sub(splat(Mathf.PI), angle), angle);
    v128.store(out + at, v128.xor(angle, v128.and(imaginary, i32x4.splat(SIGN_BIT))));
  }
}
