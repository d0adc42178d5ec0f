import { alternatingSum, differenceOfSteps, storePair, sum, sumOfSteps } from './butterflies';
import { Plan } from './fft-passes';
import { negate, reverse } from './vector';

// The pass across the lanes. Lane `l` holds the transform `U_l` of every fourth point from `l` on,
// with `K` bins. The transform of all points is `X(k + m·K) = Σ U_l(k)·e^(−2πi·l·(k + m·K)/4K)`.
// The work buffer has the factors `e^(−2πi·l·k/4K)` already, which leaves a DFT of four points. Four
// neighbouring `k` are transposed into the lanes, so the results fall into rows in their order.
// Of a real signal's spectrum only the lower half is kept, so `m` = 2 and 3 are *mirrored* into it.

/** Lane `lane` of each of four vectors. The compiler shares the first shuffles among the lanes. */
function column(lane: i32, a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = lane < 2 ? v128.shuffle<f32>(a, b, 0, 4, 1, 5) : v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const cd = lane < 2 ? v128.shuffle<f32>(c, d, 0, 4, 1, 5) : v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  return lane & 1 ? v128.shuffle<f64>(ab, cd, 1, 3) : v128.shuffle<f64>(ab, cd, 0, 2);
}

/** A real signal has one bin more than whole vectors hold, so its last four overlap those before. */
function lastOffset(plan: Plan, mirrored: bool): usize {
  return (plan.bytes >> 3) - (mirrored ? 12 : 16);
}

function gather(lane: i32, places: usize, offset: usize): v128 {
  const a = v128.load(load<usize>(places) + offset);
  const b = v128.load(load<usize>(places, 4) + offset);
  const c = v128.load(load<usize>(places, 8) + offset);
  return column(lane, a, b, c, v128.load(load<usize>(places, 12) + offset));
}

function put(at: usize, rowBytes: usize, real: v128, imaginary: v128, mirrored: bool): void {
  v128.store(at, mirrored ? reverse(real) : real);
  v128.store(at + rowBytes, mirrored ? negate(reverse(imaginary)) : imaginary);
}

/** From the work buffer to a row of real parts at `rows`, and one of imaginary parts after it. */
export function joinLanes(plan: Plan, rows: usize, rowBytes: usize, mirrored: bool): void {
  const quarter = plan.bytes >> (mirrored ? 2 : 3);
  const last = rows + lastOffset(plan, mirrored);
  const mirror = 2 * (rows + quarter) - 12;
  const toPlaces = plan.places - rows;
  for (let zero = rows; ; zero = min(zero + 16, last)) {
    const two = mirrored ? mirror - zero : zero + 2 * quarter;
    const three = mirrored ? two - quarter : two + quarter;
    const places = zero + toPlaces;
    const aRe = gather(0, places, 0);
    const bRe = gather(1, places, 0);
    const cRe = gather(2, places, 0);
    const dRe = gather(3, places, 0);
    const aIm = gather(0, places, 16);
    const bIm = gather(1, places, 16);
    const cIm = gather(2, places, 16);
    const dIm = gather(3, places, 16);
    put(zero, rowBytes, sum(aRe, bRe, cRe, dRe), sum(aIm, bIm, cIm, dIm), false);
    const twoRe = alternatingSum(aRe, bRe, cRe, dRe);
    put(two, rowBytes, twoRe, alternatingSum(aIm, bIm, cIm, dIm), mirrored);
    const oneRe = sumOfSteps(aRe, bIm, cRe, dIm);
    put(zero + quarter, rowBytes, oneRe, differenceOfSteps(aIm, bRe, cIm, dRe), false);
    const threeRe = differenceOfSteps(aRe, bIm, cRe, dIm);
    put(three, rowBytes, threeRe, sumOfSteps(aIm, bRe, cIm, dRe), mirrored);
    if (zero == last) break;
  }
}

function realAt(at: usize, mirrored: bool): v128 {
  return mirrored ? reverse(v128.load(at)) : v128.load(at);
}

function imaginaryAt(at: usize, mirrored: bool): v128 {
  return mirrored ? negate(reverse(v128.load(at))) : v128.load(at);
}

/** The way back, which swaps the real and imaginary parts. */
export function splitLanes(plan: Plan, rows: usize, rowBytes: usize, mirrored: bool): void {
  const quarter = plan.bytes >> (mirrored ? 2 : 3);
  const last = rows + lastOffset(plan, mirrored);
  const mirror = 2 * (rows + quarter) - 12;
  const toPlaces = plan.places - rows;
  for (let zero = rows; ; zero = min(zero + 16, last)) {
    const two = mirrored ? mirror - zero : zero + 2 * quarter;
    const three = mirrored ? two - quarter : two + quarter;
    const aIm = v128.load(zero);
    const aRe = v128.load(zero + rowBytes);
    const bIm = v128.load(zero + quarter);
    const bRe = v128.load(zero + quarter + rowBytes);
    const cIm = realAt(two, mirrored);
    const cRe = imaginaryAt(two + rowBytes, mirrored);
    const dIm = realAt(three, mirrored);
    const dRe = imaginaryAt(three + rowBytes, mirrored);
    const re0 = sum(aRe, bRe, cRe, dRe);
    const im0 = sum(aIm, bIm, cIm, dIm);
    const re1 = sumOfSteps(aRe, bIm, cRe, dIm);
    const im1 = differenceOfSteps(aIm, bRe, cIm, dRe);
    const re2 = alternatingSum(aRe, bRe, cRe, dRe);
    const im2 = alternatingSum(aIm, bIm, cIm, dIm);
    const re3 = differenceOfSteps(aRe, bIm, cRe, dIm);
    const im3 = sumOfSteps(aIm, bRe, cIm, dRe);
    const places = zero + toPlaces;
    storePair(load<usize>(places, 0), column(0, re0, re1, re2, re3), column(0, im0, im1, im2, im3));
    storePair(load<usize>(places, 4), column(1, re0, re1, re2, re3), column(1, im0, im1, im2, im3));
    storePair(load<usize>(places, 8), column(2, re0, re1, re2, re3), column(2, im0, im1, im2, im3));
    storePair(
      load<usize>(places, 12),
      column(3, re0, re1, re2, re3),
      column(3, im0, im1, im2, im3),
    );
    if (zero == last) break;
  }
}
