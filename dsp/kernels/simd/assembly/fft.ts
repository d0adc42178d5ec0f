import { alternatingSum, differenceOfSteps, productIm, productRe } from './butterflies';
import { storePair, storeProduct, storeTurned, sum, sumOfSteps } from './butterflies';
import { joinLanes, splitLanes } from './fft-lanes';
import { Plan, runPasses } from './fft-passes';
import { add, mul, splat, sub } from './vector';

// A real FFT of N points, where N is a multiple of 16. A frame's vectors are read as pairs just as
// they lie, so each lane holds every fourth sample, as N/8 complex points. The lanes are transformed
// side by side (fft-passes.ts), unfolded into the spectra of their real samples, and joined
// (fft-lanes.ts). Phase is measured from the centre of the frame, so its halves change places.

function windowed(signal: usize, window: usize, offset: usize): v128 {
  return mul(v128.load(signal + offset), v128.load(window + offset));
}

function addWindowed(signal: usize, window: usize, even: v128, odd: v128): void {
  v128.store(signal, add(v128.load(signal), mul(even, v128.load(window))));
  v128.store(signal, add(v128.load(signal, 16), mul(odd, v128.load(window, 16))), 16);
}

function readFrame(signal: usize, window: usize, work: usize, half: usize): void {
  for (let at: usize = 0; at < half; at += 16) {
    v128.store(work + at, windowed(signal, window, half + at));
    v128.store(work + half + at, windowed(signal, window, at));
  }
}

function addFrame(work: usize, window: usize, signal: usize, half: usize): void {
  for (const end = work + half; work < end; work += 32, window += 32, signal += 32) {
    addWindowed(signal + half, window + half, v128.load(work, 16), v128.load(work));
    addWindowed(signal, window, v128.load(work + half, 16), v128.load(work + half));
  }
}

/** Where the first pass has radix 4, it is done on the way in, and the last on the way out. */
function readFrameWithPass(signal: usize, window: usize, plan: Plan): void {
  const part = plan.bytes >> 2;
  let twiddles = plan.frameTwiddles;
  for (let a = plan.work, end = a + part; a < end; a += 32, window += 32, signal += 32) {
    const aRe = windowed(signal + 2 * part, window + 2 * part, 0);
    const bRe = windowed(signal + 3 * part, window + 3 * part, 0);
    const cRe = windowed(signal, window, 0);
    const dRe = windowed(signal + part, window + part, 0);
    // Storing in between keeps V8 from loading all sixteen vectors before it multiplies any.
    v128.store(a, sum(aRe, bRe, cRe, dRe));
    const aIm = windowed(signal + 2 * part, window + 2 * part, 16);
    const bIm = windowed(signal + 3 * part, window + 3 * part, 16);
    const cIm = windowed(signal, window, 16);
    const dIm = windowed(signal + part, window + part, 16);
    v128.store(a, sum(aIm, bIm, cIm, dIm), 16);
    const twoRe = alternatingSum(aRe, bRe, cRe, dRe);
    storeTurned(a + 2 * part, twoRe, alternatingSum(aIm, bIm, cIm, dIm), twiddles + 8);
    const oneRe = sumOfSteps(aRe, bIm, cRe, dIm);
    storeTurned(a + part, oneRe, differenceOfSteps(aIm, bRe, cIm, dRe), twiddles);
    const threeRe = differenceOfSteps(aRe, bIm, cRe, dIm);
    storeTurned(a + 3 * part, threeRe, sumOfSteps(aIm, bRe, cIm, dRe), twiddles + 16);
    twiddles += 24;
  }
}

function addFrameWithPass(work: usize, window: usize, signal: usize, part: usize): void {
  for (const end = work + part; work < end; work += 32, window += 32, signal += 32) {
    const aRe = v128.load(work, 16);
    const aIm = v128.load(work);
    const bRe = v128.load(work + part, 16);
    const bIm = v128.load(work + part);
    const cRe = v128.load(work + 2 * part, 16);
    const cIm = v128.load(work + 2 * part);
    const dRe = v128.load(work + 3 * part, 16);
    const dIm = v128.load(work + 3 * part);
    const twoRe = alternatingSum(aRe, bRe, cRe, dRe);
    addWindowed(signal, window, twoRe, alternatingSum(aIm, bIm, cIm, dIm));
    const zeroRe = sum(aRe, bRe, cRe, dRe);
    addWindowed(signal + 2 * part, window + 2 * part, zeroRe, sum(aIm, bIm, cIm, dIm));
    const threeRe = sumOfSteps(aRe, bIm, cRe, dIm);
    addWindowed(signal + part, window + part, threeRe, differenceOfSteps(aIm, bRe, cIm, dRe));
    const oneRe = differenceOfSteps(aRe, bIm, cRe, dIm);
    addWindowed(signal + 3 * part, window + 3 * part, oneRe, sumOfSteps(aIm, bRe, cIm, dRe));
  }
}

/**
 * From a lane's complex FFT `Z` of `L` points to bins `k` and `L − k` of its real samples:
 * `U(k) = (E + t·O)/2` and `U(L − k) = conj(E − t·O)/2`, with `E, O = Z(k) ± conj Z(L − k)` and
 * `t = −i·e^(−πik/L)`. Both leave with their lane twiddles, which hold the halving too.
 */
function unfold(plan: Plan): void {
  let turns = plan.unfoldTurns;
  let lanes = plan.laneTwiddles;
  for (let up = plan.places, down = up + (plan.bytes >> 3); up <= down; up += 4, down -= 4) {
    const low = load<usize>(up);
    const high = load<usize>(down);
    const aRe = v128.load(low);
    const aIm = v128.load(low, 16);
    const bRe = v128.load(high);
    const bIm = v128.load(high, 16);
    const evenRe = add(aRe, bRe);
    const evenIm = sub(aIm, bIm);
    const cosine = v128.load32_splat(turns);
    const sine = v128.load32_splat(turns, 4);
    const turnedRe = productRe(sub(aRe, bRe), add(aIm, bIm), cosine, sine);
    const turnedIm = productIm(sub(aRe, bRe), add(aIm, bIm), cosine, sine);
    const lowRe = add(evenRe, turnedRe);
    storeProduct(low, lowRe, add(evenIm, turnedIm), v128.load(lanes), v128.load(lanes, 16));
    const highRe = sub(evenRe, turnedRe);
    storeProduct(high, highRe, sub(turnedIm, evenIm), v128.load(lanes, 32), v128.load(lanes, 48));
    turns += 8;
    lanes += 64;
  }
}

/** The way back, by the same formula with `conj t`, on swapped parts. `E` and `t` get 2/N. */
function fold(plan: Plan): void {
  let turns = plan.foldTurns;
  let lanes = plan.laneTwiddles;
  const scale = splat(8 / <f32>plan.bytes);
  for (let up = plan.places, down = up + (plan.bytes >> 3); up <= down; up += 4, down -= 4) {
    const low = load<usize>(up);
    const high = load<usize>(down);
    const aRe = v128.load(low);
    const aIm = v128.load(low, 16);
    const aCosine = v128.load(lanes);
    const aSine = v128.load(lanes, 16);
    const lowIm = productRe(aRe, aIm, aCosine, aSine);
    const lowRe = productIm(aRe, aIm, aCosine, aSine);
    const bRe = v128.load(high);
    const bIm = v128.load(high, 16);
    const bCosine = v128.load(lanes, 32);
    const bSine = v128.load(lanes, 48);
    const highIm = productRe(bRe, bIm, bCosine, bSine);
    const highRe = productIm(bRe, bIm, bCosine, bSine);
    const evenRe = mul(scale, add(lowRe, highRe));
    const evenIm = mul(scale, sub(lowIm, highIm));
    const cosine = v128.load32_splat(turns);
    const sine = v128.load32_splat(turns, 4);
    const turnedIm = productRe(add(lowIm, highIm), sub(lowRe, highRe), cosine, sine);
    const turnedRe = productIm(add(lowIm, highIm), sub(lowRe, highRe), cosine, sine);
    storePair(low, add(evenIm, turnedIm), add(evenRe, turnedRe));
    storePair(high, sub(turnedIm, evenIm), sub(evenRe, turnedRe));
    turns += 8;
    lanes += 64;
  }
}

export function forward(
  address: usize,
  signal: usize,
  window: usize,
  spectrum: usize,
  rowBytes: usize,
): void {
  const plan = changetype<Plan>(address);
  const work = plan.work;
  if (plan.frameTwiddles) readFrameWithPass(signal, window, plan);
  else readFrame(signal, window, work, plan.bytes >> 1);
  runPasses(work, plan.forwardPasses);
  storePair(work + plan.bytes, v128.load(work), v128.load(work, 16));
  unfold(plan);
  v128.store(spectrum + rowBytes - 16, splat(0));
  v128.store(spectrum + 2 * rowBytes - 16, splat(0));
  inline.always(joinLanes(plan, spectrum, rowBytes, true));
}

export function inverseAdd(
  address: usize,
  spectrum: usize,
  rowBytes: usize,
  window: usize,
  signal: usize,
): void {
  const plan = changetype<Plan>(address);
  const work = plan.work;
  inline.always(splitLanes(plan, spectrum, rowBytes, true));
  // A real frame has no imaginary part at 0 Hz and at the Nyquist frequency, and both land here.
  v128.store(work, splat(0));
  fold(plan);
  runPasses(work, plan.inversePasses);
  if (plan.frameTwiddles) addFrameWithPass(work, window, signal, plan.bytes >> 2);
  else addFrame(work, window, signal, plan.bytes >> 1);
}
