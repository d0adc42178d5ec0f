import { radix3Pass, radix5Pass } from './odd-passes';
import { storeTimes, timesImaginary, timesReal } from './twiddles';
import { add, sub } from './vector';

// A complex Stockham FFT of radix 4, with passes of 2, 3 and 5 where the size has those factors.
// Its buffers hold *pairs* of 32 bytes: the real parts of four
// neighbouring points, then their imaginary parts. `bytes` is the size of one buffer.

/** Stores a 4×4 matrix transposed, each row in a pair of its own. */
function storeTransposed(to: usize, a: v128, b: v128, c: v128, d: v128): void {
  const lowAb = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const lowCd = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  v128.store(to, v128.shuffle<f64>(lowAb, lowCd, 0, 2));
  v128.store(to, v128.shuffle<f64>(lowAb, lowCd, 1, 3), 32);
  const highAb = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const highCd = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<f64>(highAb, highCd, 0, 2), 64);
  v128.store(to, v128.shuffle<f64>(highAb, highCd, 1, 3), 96);
}

/** Four butterflies of the first pass. Their outputs interleave, hence the transposition. */
export function firstButterflies(
  aRe: v128,
  aIm: v128,
  bRe: v128,
  bIm: v128,
  cRe: v128,
  cIm: v128,
  dRe: v128,
  dIm: v128,
  twiddles: usize,
  to: usize,
): void {
  const evenRe = add(aRe, cRe);
  const evenIm = add(aIm, cIm);
  const oddRe = add(bRe, dRe);
  const oddIm = add(bIm, dIm);
  const oneRe = add(sub(aRe, cRe), sub(bIm, dIm));
  const oneIm = sub(sub(aIm, cIm), sub(bRe, dRe));
  const twoRe = sub(evenRe, oddRe);
  const twoIm = sub(evenIm, oddIm);
  const threeRe = sub(sub(aRe, cRe), sub(bIm, dIm));
  const threeIm = add(sub(aIm, cIm), sub(bRe, dRe));
  storeTransposed(
    to,
    add(evenRe, oddRe),
    timesReal(oneRe, oneIm, twiddles),
    timesReal(twoRe, twoIm, twiddles + 32),
    timesReal(threeRe, threeIm, twiddles + 64),
  );
  storeTransposed(
    to + 16,
    add(evenIm, oddIm),
    timesImaginary(oneRe, oneIm, twiddles),
    timesImaginary(twoRe, twoIm, twiddles + 32),
    timesImaginary(threeRe, threeIm, twiddles + 64),
  );
}

function storePair(to: usize, real: v128, imaginary: v128, twiddle: usize, twiddled: bool): void {
  if (twiddled) return storeTimes(to, real, imaginary, twiddle);
  v128.store(to, real);
  v128.store(to, imaginary, 16);
}

/** Four butterflies that share their twiddles. The inputs lie `quarter` apart, the outputs `run`. */
function butterflies(
  from: usize,
  quarter: usize,
  to: usize,
  run: usize,
  twiddles: usize,
  twiddled: bool,
): void {
  const c = from + 2 * quarter;
  const evenRe = add(v128.load(from), v128.load(c));
  const evenIm = add(v128.load(from, 16), v128.load(c, 16));
  const evenStepRe = sub(v128.load(from), v128.load(c));
  const evenStepIm = sub(v128.load(from, 16), v128.load(c, 16));
  const b = from + quarter;
  const d = c + quarter;
  const oddRe = add(v128.load(b), v128.load(d));
  const oddIm = add(v128.load(b, 16), v128.load(d, 16));
  const oddStepRe = sub(v128.load(b), v128.load(d));
  const oddStepIm = sub(v128.load(b, 16), v128.load(d, 16));
  storePair(to, add(evenRe, oddRe), add(evenIm, oddIm), 0, false);
  storePair(to + 2 * run, sub(evenRe, oddRe), sub(evenIm, oddIm), twiddles + 32, twiddled);
  storePair(to + run, add(evenStepRe, oddStepIm), sub(evenStepIm, oddStepRe), twiddles, twiddled);
  storePair(
    to + 3 * run,
    sub(evenStepRe, oddStepIm),
    add(evenStepIm, oddStepRe),
    twiddles + 64,
    twiddled,
  );
}

function radix4Pass(from: usize, to: usize, bytes: usize, run: usize, twiddles: usize): void {
  const quarter = bytes >> 2;
  const end = from + quarter;
  // The twiddles of the first run are all 1.
  for (const stop = from + run; from < stop; from += 32, to += 32) {
    butterflies(from, quarter, to, run, 0, false);
  }
  while (from < end) {
    to += 3 * run;
    twiddles += 96;
    for (const stop = from + run; from < stop; from += 32, to += 32) {
      butterflies(from, quarter, to, run, twiddles, true);
    }
  }
}

function radix2Pass(from: usize, to: usize, bytes: usize): void {
  const half = bytes >> 1;
  for (let at: usize = 0; at < half; at += 16) {
    const a = v128.load(from + at);
    const b = v128.load(from + half + at);
    v128.store(to + at, add(a, b));
    v128.store(to + half + at, sub(a, b));
  }
}

/** All passes but the first, to and fro between two buffers. Returns the one with the result. */
export function laterPasses(from: usize, to: usize, bytes: usize, twiddles: usize): usize {
  let run: usize = 32;
  // The odd factors come first, until a power of two is left.
  for (let left = bytes >> 5; left & (left - 1);) {
    const radix: usize = left % 3 == 0 ? 3 : 5;
    if (radix == 3) twiddles = radix3Pass(from, to, bytes, run, twiddles);
    else twiddles = radix5Pass(from, to, bytes, run, twiddles);
    run *= radix;
    left /= radix;
    const written = to;
    to = from;
    from = written;
  }
  for (; run < bytes; run <<= 2) {
    if (run << 2 <= bytes) radix4Pass(from, to, bytes, run, twiddles);
    else radix2Pass(from, to, bytes);
    twiddles += 96 * (bytes / (4 * run));
    const written = to;
    to = from;
    from = written;
  }
  return from;
}
