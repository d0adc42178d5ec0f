import { storeTimes } from './twiddles';
import { add, mul, splat, sub } from './vector';

// The passes of radix 3 and 5 of the Stockham FFT in fft-passes.ts, on the same pairs. The inputs
// of a butterfly lie `part` apart, and its outputs `run`.

const SIN_THIRD: f32 = 0.8660254037844386;
const COS_FIFTH: f32 = 0.30901699437494745;
const SIN_FIFTH: f32 = 0.9510565162951535;
const COS_TWO_FIFTHS: f32 = -0.8090169943749475;
const SIN_TWO_FIFTHS: f32 = 0.5877852522924731;

function weighted(a: v128, weightA: f32, b: v128, weightB: f32): v128 {
  return add(mul(a, splat(weightA)), mul(b, splat(weightB)));
}

function radix3Butterflies(from: usize, part: usize, to: usize, run: usize, twiddles: usize): void {
  const b = from + part;
  const c = b + part;
  const sumRe = add(v128.load(b), v128.load(c));
  const sumIm = add(v128.load(b, 16), v128.load(c, 16));
  const sineRe = mul(sub(v128.load(b), v128.load(c)), splat(SIN_THIRD));
  const sineIm = mul(sub(v128.load(b, 16), v128.load(c, 16)), splat(SIN_THIRD));
  const firstRe = v128.load(from);
  const firstIm = v128.load(from, 16);
  const cosineRe = sub(firstRe, mul(sumRe, splat(0.5)));
  const cosineIm = sub(firstIm, mul(sumIm, splat(0.5)));
  v128.store(to, add(firstRe, sumRe));
  v128.store(to, add(firstIm, sumIm), 16);
  storeTimes(to + run, add(cosineRe, sineIm), sub(cosineIm, sineRe), twiddles);
  storeTimes(to + 2 * run, sub(cosineRe, sineIm), add(cosineIm, sineRe), twiddles + 32);
}

function radix5Butterflies(from: usize, part: usize, to: usize, run: usize, twiddles: usize): void {
  const b = from + part;
  const c = b + part;
  const d = c + part;
  const e = d + part;
  const firstRe = v128.load(from);
  const firstIm = v128.load(from, 16);
  const outerRe = add(v128.load(b), v128.load(e));
  const outerIm = add(v128.load(b, 16), v128.load(e, 16));
  const innerRe = add(v128.load(c), v128.load(d));
  const innerIm = add(v128.load(c, 16), v128.load(d, 16));
  const outerStepRe = sub(v128.load(b), v128.load(e));
  const outerStepIm = sub(v128.load(b, 16), v128.load(e, 16));
  const innerStepRe = sub(v128.load(c), v128.load(d));
  const innerStepIm = sub(v128.load(c, 16), v128.load(d, 16));
  v128.store(to, add(firstRe, add(outerRe, innerRe)));
  v128.store(to, add(firstIm, add(outerIm, innerIm)), 16);

  let cosineRe = add(firstRe, weighted(outerRe, COS_FIFTH, innerRe, COS_TWO_FIFTHS));
  let cosineIm = add(firstIm, weighted(outerIm, COS_FIFTH, innerIm, COS_TWO_FIFTHS));
  let sineRe = weighted(outerStepRe, SIN_FIFTH, innerStepRe, SIN_TWO_FIFTHS);
  let sineIm = weighted(outerStepIm, SIN_FIFTH, innerStepIm, SIN_TWO_FIFTHS);
  storeTimes(to + run, add(cosineRe, sineIm), sub(cosineIm, sineRe), twiddles);
  storeTimes(to + 4 * run, sub(cosineRe, sineIm), add(cosineIm, sineRe), twiddles + 96);

  cosineRe = add(firstRe, weighted(outerRe, COS_TWO_FIFTHS, innerRe, COS_FIFTH));
  cosineIm = add(firstIm, weighted(outerIm, COS_TWO_FIFTHS, innerIm, COS_FIFTH));
  sineRe = weighted(outerStepRe, SIN_TWO_FIFTHS, innerStepRe, -SIN_FIFTH);
  sineIm = weighted(outerStepIm, SIN_TWO_FIFTHS, innerStepIm, -SIN_FIFTH);
  storeTimes(to + 2 * run, add(cosineRe, sineIm), sub(cosineIm, sineRe), twiddles + 32);
  storeTimes(to + 3 * run, sub(cosineRe, sineIm), add(cosineIm, sineRe), twiddles + 64);
}

/** Each pass returns the address of the twiddles that follow its own. */
export function radix3Pass(
  from: usize,
  to: usize,
  bytes: usize,
  run: usize,
  twiddles: usize,
): usize {
  const part = bytes / 3;
  for (const end = from + part; from < end; to += 2 * run, twiddles += 64) {
    for (const stop = from + run; from < stop; from += 32, to += 32) {
      radix3Butterflies(from, part, to, run, twiddles);
    }
  }
  return twiddles;
}

export function radix5Pass(
  from: usize,
  to: usize,
  bytes: usize,
  run: usize,
  twiddles: usize,
): usize {
  const part = bytes / 5;
  for (const end = from + part; from < end; to += 4 * run, twiddles += 128) {
    for (const stop = from + run; from < stop; from += 32, to += 32) {
      radix5Butterflies(from, part, to, run, twiddles);
    }
  }
  return twiddles;
}
