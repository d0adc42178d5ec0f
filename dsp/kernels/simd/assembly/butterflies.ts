import { add, mul, splat, sub } from './vector';

// The butterflies of the FFT, in place on *pairs* of 32 bytes: four real parts, then four imaginary
// parts. A butterfly takes the DFT of pairs that lie `part` apart, and multiplies all results but
// the first by its twiddles. A twiddle is two floats, and is the same for all four lanes.

const SIN_THIRD: f32 = 0.8660254037844386;
const COS_FIFTH: f32 = 0.30901699437494745;
const SIN_FIFTH: f32 = 0.9510565162951535;
const COS_TWO_FIFTHS: f32 = -0.8090169943749475;
const SIN_TWO_FIFTHS: f32 = 0.5877852522924731;

export function productRe(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return sub(mul(aRe, bRe), mul(aIm, bIm));
}

export function productIm(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return add(mul(aRe, bIm), mul(aIm, bRe));
}

// The DFT of four points is `sum` and `alternatingSum` at 0 and 2. At 1 it is `(a − c) − i·(b − d)`
// and at 3 `(a − c) + i·(b − d)`, whose parts the other two give. The compiler shares their terms.

export function sum(a: v128, b: v128, c: v128, d: v128): v128 {
  return add(add(a, c), add(b, d));
}

export function alternatingSum(a: v128, b: v128, c: v128, d: v128): v128 {
  return sub(add(a, c), add(b, d));
}

export function sumOfSteps(a: v128, b: v128, c: v128, d: v128): v128 {
  return add(sub(a, c), sub(b, d));
}

export function differenceOfSteps(a: v128, b: v128, c: v128, d: v128): v128 {
  return sub(sub(a, c), sub(b, d));
}

export function storePair(at: usize, real: v128, imaginary: v128): void {
  v128.store(at, real);
  v128.store(at, imaginary, 16);
}

export function storeProduct(at: usize, aRe: v128, aIm: v128, bRe: v128, bIm: v128): void {
  storePair(at, productRe(aRe, aIm, bRe, bIm), productIm(aRe, aIm, bRe, bIm));
}

export function storeTurned(at: usize, real: v128, imaginary: v128, twiddle: usize): void {
  storeProduct(at, real, imaginary, v128.load32_splat(twiddle), v128.load32_splat(twiddle, 4));
}

export function radix2(a: usize, part: usize, twiddles: usize): void {
  const aRe = v128.load(a);
  const aIm = v128.load(a, 16);
  const bRe = v128.load(a + part);
  const bIm = v128.load(a + part, 16);
  storePair(a, add(aRe, bRe), add(aIm, bIm));
  storeTurned(a + part, sub(aRe, bRe), sub(aIm, bIm), twiddles);
}

export function radix3(a: usize, part: usize, twiddles: usize): void {
  const b = a + part;
  const c = b + part;
  const aRe = v128.load(a);
  const aIm = v128.load(a, 16);
  const sumRe = add(v128.load(b), v128.load(c));
  const sumIm = add(v128.load(b, 16), v128.load(c, 16));
  const sineRe = mul(sub(v128.load(b), v128.load(c)), splat(SIN_THIRD));
  const sineIm = mul(sub(v128.load(b, 16), v128.load(c, 16)), splat(SIN_THIRD));
  const cosineRe = sub(aRe, mul(sumRe, splat(0.5)));
  const cosineIm = sub(aIm, mul(sumIm, splat(0.5)));
  storePair(a, add(aRe, sumRe), add(aIm, sumIm));
  storeTurned(b, add(cosineRe, sineIm), sub(cosineIm, sineRe), twiddles);
  storeTurned(c, sub(cosineRe, sineIm), add(cosineIm, sineRe), twiddles + 8);
}

/** Where all twiddles are 1. */
export function plainRadix4(a: usize, part: usize): void {
  const b = a + part;
  const c = b + part;
  const d = c + part;
  const aRe = v128.load(a);
  const bRe = v128.load(b);
  const cRe = v128.load(c);
  const dRe = v128.load(d);
  const aIm = v128.load(a, 16);
  const bIm = v128.load(b, 16);
  const cIm = v128.load(c, 16);
  const dIm = v128.load(d, 16);
  storePair(a, sum(aRe, bRe, cRe, dRe), sum(aIm, bIm, cIm, dIm));
  storePair(c, alternatingSum(aRe, bRe, cRe, dRe), alternatingSum(aIm, bIm, cIm, dIm));
  storePair(b, sumOfSteps(aRe, bIm, cRe, dIm), differenceOfSteps(aIm, bRe, cIm, dRe));
  storePair(d, differenceOfSteps(aRe, bIm, cRe, dIm), sumOfSteps(aIm, bRe, cIm, dRe));
}

/** The butterflies from `a` up to `end`, `step` apart. They share twiddles, which stay in registers. */
export function radix4Run(a: usize, end: usize, step: usize, part: usize, twiddles: usize): void {
  const oneCosine = v128.load32_splat(twiddles);
  const oneSine = v128.load32_splat(twiddles, 4);
  const twoCosine = v128.load32_splat(twiddles, 8);
  const twoSine = v128.load32_splat(twiddles, 12);
  const threeCosine = v128.load32_splat(twiddles, 16);
  const threeSine = v128.load32_splat(twiddles, 20);
  do {
    const b = a + part;
    const c = b + part;
    const d = c + part;
    const aRe = v128.load(a);
    const bRe = v128.load(b);
    const cRe = v128.load(c);
    const dRe = v128.load(d);
    v128.store(a, sum(aRe, bRe, cRe, dRe));
    const aIm = v128.load(a, 16);
    const bIm = v128.load(b, 16);
    const cIm = v128.load(c, 16);
    const dIm = v128.load(d, 16);
    const oneRe = sumOfSteps(aRe, bIm, cRe, dIm);
    const oneIm = differenceOfSteps(aIm, bRe, cIm, dRe);
    const threeRe = differenceOfSteps(aRe, bIm, cRe, dIm);
    const threeIm = sumOfSteps(aIm, bRe, cIm, dRe);
    const twoRe = alternatingSum(aRe, bRe, cRe, dRe);
    v128.store(a, sum(aIm, bIm, cIm, dIm), 16);
    storeProduct(c, twoRe, alternatingSum(aIm, bIm, cIm, dIm), twoCosine, twoSine);
    storeProduct(b, oneRe, oneIm, oneCosine, oneSine);
    storeProduct(d, threeRe, threeIm, threeCosine, threeSine);
    a += step;
  } while (a < end);
}

function weighted(a: v128, weightA: f32, b: v128, weightB: f32): v128 {
  return add(mul(a, splat(weightA)), mul(b, splat(weightB)));
}

export function radix5(a: usize, part: usize, twiddles: usize): void {
  const b = a + part;
  const c = b + part;
  const d = c + part;
  const e = d + part;
  const bRe = v128.load(b);
  const bIm = v128.load(b, 16);
  const eRe = v128.load(e);
  const eIm = v128.load(e, 16);
  const cRe = v128.load(c);
  const cIm = v128.load(c, 16);
  const dRe = v128.load(d);
  const dIm = v128.load(d, 16);
  const aRe = v128.load(a);
  const aIm = v128.load(a, 16);
  storePair(a, add(aRe, sum(bRe, cRe, eRe, dRe)), add(aIm, sum(bIm, cIm, eIm, dIm)));

  let cosineRe = add(aRe, weighted(add(bRe, eRe), COS_FIFTH, add(cRe, dRe), COS_TWO_FIFTHS));
  let cosineIm = add(aIm, weighted(add(bIm, eIm), COS_FIFTH, add(cIm, dIm), COS_TWO_FIFTHS));
  let sineRe = weighted(sub(bRe, eRe), SIN_FIFTH, sub(cRe, dRe), SIN_TWO_FIFTHS);
  let sineIm = weighted(sub(bIm, eIm), SIN_FIFTH, sub(cIm, dIm), SIN_TWO_FIFTHS);
  storeTurned(b, add(cosineRe, sineIm), sub(cosineIm, sineRe), twiddles);
  storeTurned(e, sub(cosineRe, sineIm), add(cosineIm, sineRe), twiddles + 24);

  cosineRe = add(aRe, weighted(add(bRe, eRe), COS_TWO_FIFTHS, add(cRe, dRe), COS_FIFTH));
  cosineIm = add(aIm, weighted(add(bIm, eIm), COS_TWO_FIFTHS, add(cIm, dIm), COS_FIFTH));
  sineRe = weighted(sub(bRe, eRe), SIN_TWO_FIFTHS, sub(cRe, dRe), -SIN_FIFTH);
  sineIm = weighted(sub(bIm, eIm), SIN_TWO_FIFTHS, sub(cIm, dIm), -SIN_FIFTH);
  storeTurned(c, add(cosineRe, sineIm), sub(cosineIm, sineRe), twiddles + 8);
  storeTurned(d, sub(cosineRe, sineIm), add(cosineIm, sineRe), twiddles + 16);
}
