import { storeProduct } from './butterflies';
import { joinLanes, splitLanes } from './fft-lanes';
import { Plan, runPasses } from './fft-passes';
import { add, mul, sub } from './vector';

// The chirp-z transform of chirp-z.ts. A table is a row of real parts and one of imaginary parts.
// `rows` is work space of the same form, for as many points as the plan's complex FFT has.

function realOfProduct(real: v128, imaginary: v128, table: usize, rowBytes: usize): v128 {
  return sub(mul(real, v128.load(table)), mul(imaginary, v128.load(table + rowBytes)));
}

function imaginaryOfProduct(real: v128, imaginary: v128, table: usize, rowBytes: usize): v128 {
  return add(mul(real, v128.load(table + rowBytes)), mul(imaginary, v128.load(table)));
}

function turnLanes(plan: Plan): void {
  let lanes = plan.laneTwiddles;
  for (let at = plan.work, end = at + plan.bytes; at < end; at += 32, lanes += 32) {
    storeProduct(at, v128.load(at), v128.load(at, 16), v128.load(lanes), v128.load(lanes, 16));
  }
}

/**
 * Convolves the first `filled` bytes of the plan's work buffer with a filter, in place. The result
 * has its real and imaginary parts swapped.
 */
function convolve(plan: Plan, rows: usize, filled: usize, filter: usize): void {
  const half = plan.bytes >> 1;
  memory.fill(plan.work + filled, 0, plan.bytes - filled);
  runPasses(plan.work, plan.forwardPasses);
  turnLanes(plan);
  inline.always(joinLanes(plan, rows, half, false));
  for (let at: usize = 0; at < half; at += 16) {
    const real = v128.load(rows + at);
    const imaginary = v128.load(rows + half + at);
    v128.store(rows + at, realOfProduct(real, imaginary, filter + at, half));
    v128.store(rows + half + at, imaginaryOfProduct(real, imaginary, filter + at, half));
  }
  inline.always(splitLanes(plan, rows, half, false));
  turnLanes(plan);
  runPasses(plan.work, plan.inversePasses);
}

export function chirpForward(
  address: usize,
  rows: usize,
  samples: usize,
  filter: usize,
  bins: usize,
  signal: usize,
  window: usize,
  frameBytes: usize,
  spectrum: usize,
  rowBytes: usize,
): void {
  const plan = changetype<Plan>(address);
  const pairs = plan.work;
  for (let at: usize = 0; at < frameBytes; at += 16) {
    const sample = mul(v128.load(signal + at), v128.load(window + at));
    v128.store(pairs + 2 * at, mul(sample, v128.load(samples + at)));
    v128.store(pairs + 2 * at + 16, mul(sample, v128.load(samples + frameBytes + at)));
  }
  convolve(plan, rows, 2 * frameBytes, filter);
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const real = v128.load(pairs + 2 * at, 16);
    const imaginary = v128.load(pairs + 2 * at);
    v128.store(spectrum + at, realOfProduct(real, imaginary, bins + at, rowBytes));
    v128.store(spectrum + rowBytes + at, imaginaryOfProduct(real, imaginary, bins + at, rowBytes));
  }
}

export function chirpInverseAdd(
  address: usize,
  rows: usize,
  samples: usize,
  filter: usize,
  bins: usize,
  signal: usize,
  window: usize,
  frameBytes: usize,
  spectrum: usize,
  rowBytes: usize,
): void {
  const plan = changetype<Plan>(address);
  const pairs = plan.work;
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const real = v128.load(spectrum + at);
    const imaginary = f32x4.neg(v128.load(spectrum + rowBytes + at));
    v128.store(pairs + 2 * at, realOfProduct(real, imaginary, bins + at, rowBytes));
    v128.store(pairs + 2 * at + 16, imaginaryOfProduct(real, imaginary, bins + at, rowBytes));
  }
  convolve(plan, rows, 2 * rowBytes, filter);
  for (let at: usize = 0; at < frameBytes; at += 16) {
    const sample = realOfProduct(
      v128.load(pairs + 2 * at, 16),
      v128.load(pairs + 2 * at),
      samples + at,
      frameBytes,
    );
    v128.store(signal + at, add(v128.load(signal + at), mul(sample, v128.load(window + at))));
  }
}
