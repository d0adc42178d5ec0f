import { absolute, add, choose, MAGNITUDE_FLOOR, mul, mulAdd } from './vector';
import { SIGN_BIT, splat, sub } from './vector';

// Polynomials on a reduced range. Each is good to about 2e-7, the precision of a float.

const SQRT_HALF_BITS = 0x3f3504f3;
/** Adding this rounds a float to an integer, which its lowest bits then hold. */
const ROUNDER: f32 = 12582912;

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

/** `a + b·x + c·x² + d·x³ + e·x⁴`, grouped so that its steps seldom wait for each other. */
function quartic(x: v128, a: f32, b: f32, c: f32, d: f32, e: f32): v128 {
  const square = mul(x, x);
  const high = add(mulAdd(x, splat(d), c), mul(square, splat(e)));
  return add(mulAdd(x, splat(b), a), mul(square, high));
}

/** Whole half turns only change the sign. The polynomials are minimax fits for what is left. */
export function fromPolar(radii: usize, angles: usize, spectrum: usize, rowBytes: usize): void {
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const halfTurns = mul(v128.load(angles + at), splat(1 / Mathf.PI));
    const whole = add(halfTurns, splat(ROUNDER));
    const x = sub(halfTurns, sub(whole, splat(ROUNDER)));
    const radius = v128.xor(v128.load(radii + at), i32x4.shl(whole, 31));
    const cosine = quartic(mul(x, x), 1, -4.93479552, 4.05845134, -1.33209387, 0.220080659);
    const sineOverX = quartic(
      mul(x, x),
      3.14159258,
      -5.16770688,
      2.55003138,
      -0.598045175,
      0.0772201299,
    );
    v128.store(spectrum + at, mul(radius, cosine));
    v128.store(spectrum + rowBytes + at, mul(mul(radius, x), sineOverX));
  }
}

/** The arctangent of `shorter/longer`. A steep one is turned back by π/4, into a minimax fit. */
function arctangent(shorter: v128, longer: v128): v128 {
  const isSteep = f32x4.gt(shorter, mul(longer, splat(Mathf.SQRT2 - 1)));
  const rise = sub(shorter, v128.and(isSteep, longer));
  const x = f32x4.div(rise, add(longer, v128.and(isSteep, shorter)));
  const series = quartic(mul(x, x), 1, -0.333327567, 0.199718792, -0.138244526, 0.079025945);
  return add(mul(x, series), v128.and(isSteep, splat(Mathf.PI / 4)));
}

export function phase(spectrum: usize, out: usize, rowBytes: usize): void {
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const real = v128.load(spectrum + at);
    const imaginary = v128.load(spectrum + rowBytes + at);
    const x = absolute(real);
    const y = absolute(imaginary);
    const longer = f32x4.pmax(f32x4.pmax(x, y), splat(f32.MIN_NORMAL_VALUE));
    let angle = arctangent(f32x4.pmin(x, y), longer);
    angle = choose(f32x4.gt(y, x), sub(splat(Mathf.PI / 2), angle), angle);
    angle = choose(f32x4.lt(real, splat(0)), sub(splat(Mathf.PI), angle), angle);
    v128.store(out + at, v128.xor(angle, v128.and(imaginary, i32x4.splat(SIGN_BIT))));
  }
}
