import { firstButterflies, laterPasses } from './fft-passes';
import { add, mul, reverse, splat, sub } from './vector';

// A real FFT of N points, as a complex one of N/2: even samples are the real parts and odd ones the
// imaginary parts. A frame, a window and a work buffer all have `bytes` = 4·N. Phase is measured
// from the centre of the frame, so its halves change places. fft-plan.ts lays out the tables.
// N is a multiple of 16. Unless it is one of 32, the first pass makes two pairs too many, from
// whatever lies past its input; the work buffers have room for them, and nothing reads them.

function windowed(signal: usize, window: usize, at: usize): v128 {
  return mul(v128.load(signal + at), v128.load(window + at));
}

function evens(low: v128, high: v128): v128 {
  return v128.shuffle<f32>(low, high, 0, 2, 4, 6);
}

function odds(low: v128, high: v128): v128 {
  return v128.shuffle<f32>(low, high, 1, 3, 5, 7);
}

function firstPassOfFrame(
  signal: usize,
  window: usize,
  to: usize,
  bytes: usize,
  twiddles: usize,
): void {
  const quarter = bytes >> 2;
  for (let at: usize = 0; at < quarter; at += 32, to += 128, twiddles += 96) {
    const c0 = windowed(signal, window, at);
    const c1 = windowed(signal, window, at + 16);
    const d0 = windowed(signal, window, at + quarter);
    const d1 = windowed(signal, window, at + quarter + 16);
    const a0 = windowed(signal, window, at + 2 * quarter);
    const a1 = windowed(signal, window, at + 2 * quarter + 16);
    const b0 = windowed(signal, window, at + 3 * quarter);
    const b1 = windowed(signal, window, at + 3 * quarter + 16);
    firstButterflies(
      evens(a0, a1),
      odds(a0, a1),
      evens(b0, b1),
      odds(b0, b1),
      evens(c0, c1),
      odds(c0, c1),
      evens(d0, d1),
      odds(d0, d1),
      twiddles,
      to,
    );
  }
}

/** Reads rows of real and of imaginary parts. */
function firstPassOfRows(
  real: usize,
  imaginary: usize,
  to: usize,
  bytes: usize,
  twiddles: usize,
): void {
  const quarter = bytes >> 3;
  for (
    const end = real + quarter;
    real < end;
    real += 16, imaginary += 16, to += 128, twiddles += 96
  ) {
    firstButterflies(
      v128.load(real),
      v128.load(imaginary),
      v128.load(real + quarter),
      v128.load(imaginary + quarter),
      v128.load(real + 2 * quarter),
      v128.load(imaginary + 2 * quarter),
      v128.load(real + 3 * quarter),
      v128.load(imaginary + 3 * quarter),
      twiddles,
      to,
    );
  }
}

/** Lanes 0 of `first`, then 3, 2 and 1 of `rest`: the points N/2 − k for four rising k. */
function mirrored(first: v128, rest: v128): v128 {
  return v128.shuffle<f32>(rest, first, 4, 3, 2, 1);
}

/**
 * From the complex FFT `Z` to the real one's bins `k` and `N/2 − k`:
 * `X(k) = E + t·O` and `X(N/2 − k) = conj(E − t·O)`, with `E, O = (Z(k) ± conj Z(N/2 − k))/2`
 * and `t = −i·e^(−2πik/N)`.
 */
function unfold(pairs: usize, real: usize, imaginary: usize, bytes: usize, turns: usize): void {
  const half = splat(0.5);
  const rowEnd = bytes >> 1;
  let lastRe = v128.load(pairs);
  let lastIm = v128.load(pairs, 16);
  for (let at: usize = 0; at < bytes >> 2; at += 16, turns += 32) {
    const top = pairs + bytes - 32 - 2 * at;
    const highRe = mirrored(lastRe, v128.load(top));
    const highIm = mirrored(lastIm, v128.load(top, 16));
    lastRe = v128.load(top);
    lastIm = v128.load(top, 16);
    const lowRe = v128.load(pairs + 2 * at);
    const lowIm = v128.load(pairs + 2 * at, 16);
    const evenRe = mul(half, add(lowRe, highRe));
    const evenIm = mul(half, sub(lowIm, highIm));
    const oddRe = sub(lowRe, highRe);
    const oddIm = add(lowIm, highIm);
    const turnedRe = sub(mul(oddRe, v128.load(turns)), mul(oddIm, v128.load(turns, 16)));
    const turnedIm = add(mul(oddRe, v128.load(turns, 16)), mul(oddIm, v128.load(turns)));
    v128.store(real + at, add(evenRe, turnedRe));
    v128.store(imaginary + at, add(evenIm, turnedIm));
    v128.store(real + rowEnd - 12 - at, reverse(sub(evenRe, turnedRe)));
    v128.store(imaginary + rowEnd - 12 - at, reverse(sub(turnedIm, evenIm)));
  }
  store<f32>(real + (bytes >> 2), f32x4.extract_lane(lastRe, 0));
  store<f32>(imaginary + (bytes >> 2), -f32x4.extract_lane(lastIm, 0));
}

/** The inverse of `unfold`, into rows. */
function fold(
  real: usize,
  imaginary: usize,
  toRe: usize,
  toIm: usize,
  bytes: usize,
  turns: usize,
): void {
  const half = splat(0.5);
  const rowEnd = bytes >> 1;
  for (let at: usize = 0; at < bytes >> 2; at += 16, turns += 32) {
    const top = rowEnd - 12 - at;
    const highRe = reverse(v128.load(real + top));
    const highIm = reverse(v128.load(imaginary + top));
    const lowRe = v128.load(real + at);
    const lowIm = v128.load(imaginary + at);
    const evenRe = mul(half, add(lowRe, highRe));
    const evenIm = mul(half, sub(lowIm, highIm));
    const oddRe = sub(lowRe, highRe);
    const oddIm = add(lowIm, highIm);
    const turnedRe = add(mul(oddRe, v128.load(turns)), mul(oddIm, v128.load(turns, 16)));
    const turnedIm = sub(mul(oddIm, v128.load(turns)), mul(oddRe, v128.load(turns, 16)));
    v128.store(toRe + at, add(evenRe, turnedRe));
    v128.store(toIm + at, add(evenIm, turnedIm));
    v128.store(toRe + top, reverse(sub(evenRe, turnedRe)));
    v128.store(toIm + top, reverse(sub(turnedIm, evenIm)));
  }
  // A real frame has no imaginary part at 0 Hz and at the Nyquist frequency.
  store<f32>(toRe, 0.5 * (load<f32>(real) + load<f32>(real + rowEnd)));
  store<f32>(toIm, 0.5 * (load<f32>(real) - load<f32>(real + rowEnd)));
  store<f32>(toRe + (bytes >> 2), load<f32>(real + (bytes >> 2)));
  store<f32>(toIm + (bytes >> 2), -load<f32>(imaginary + (bytes >> 2)));
}

function addWindowed(pairs: usize, scale: v128, window: usize, signal: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 32) {
    const odd = mul(scale, v128.load(pairs + at));
    const even = mul(scale, v128.load(pairs + at, 16));
    const low = mul(v128.shuffle<f32>(even, odd, 0, 4, 1, 5), v128.load(window + at));
    const high = mul(v128.shuffle<f32>(even, odd, 2, 6, 3, 7), v128.load(window + at, 16));
    v128.store(signal + at, add(v128.load(signal + at), low));
    v128.store(signal + at, add(v128.load(signal + at, 16), high), 16);
  }
}

/** The addresses of an FFT's tables and work buffers. */
@unmanaged
export class Plan {
  bytes: usize = 0;
  firstTwiddles: usize = 0;
  laterTwiddles: usize = 0;
  turns: usize = 0;
  workA: usize = 0;
  workB: usize = 0;
}

/** The complex FFT of N/2 points in two rows. Returns the address of the result, in pairs. */
export function complexFft(plan: Plan, real: usize, imaginary: usize): usize {
  firstPassOfRows(real, imaginary, plan.workA, plan.bytes, plan.firstTwiddles);
  return laterPasses(plan.workA, plan.workB, plan.bytes, plan.laterTwiddles);
}

export function forward(
  address: usize,
  signal: usize,
  window: usize,
  spectrum: usize,
  rowBytes: usize,
): void {
  const plan = changetype<Plan>(address);
  firstPassOfFrame(signal, window, plan.workA, plan.bytes, plan.firstTwiddles);
  const pairs = laterPasses(plan.workA, plan.workB, plan.bytes, plan.laterTwiddles);
  v128.store(spectrum + rowBytes - 16, splat(0));
  v128.store(spectrum + 2 * rowBytes - 16, splat(0));
  unfold(pairs, spectrum, spectrum + rowBytes, plan.bytes, plan.turns);
}

/** Swapping real and imaginary parts before and after makes the forward FFT an inverse one. */
export function inverseAdd(
  address: usize,
  spectrum: usize,
  rowBytes: usize,
  window: usize,
  signal: usize,
): void {
  const plan = changetype<Plan>(address);
  const half = plan.bytes >> 1;
  const real = plan.workB;
  const imaginary = plan.workB + half + 64;
  fold(spectrum, spectrum + rowBytes, real, imaginary, plan.bytes, plan.turns);
  const pairs = complexFft(plan, imaginary, real);
  const scale = splat(8 / <f32>plan.bytes);
  addWindowed(pairs + half, scale, window, signal, half);
  addWindowed(pairs, scale, window + half, signal + half, half);
}
