import { complexFft, Plan } from './fft';
import { add, mul, sub } from './vector';

// The chirp-z transform of chirp-z.ts. A table is a row of real parts and one of imaginary parts.
// `rows` is work space of the same form, for as many points as the plan's complex FFT has.

function realOfProduct(real: v128, imaginary: v128, table: usize, rowBytes: usize): v128 {
  return sub(mul(real, v128.load(table)), mul(imaginary, v128.load(table + rowBytes)));
}

function imaginaryOfProduct(real: v128, imaginary: v128, table: usize, rowBytes: usize): v128 {
  return add(mul(real, v128.load(table + rowBytes)), mul(imaginary, v128.load(table)));
}

/**
 * Convolves the first `filled` bytes of each row of `rows` with a filter. The result is in pairs,
 * with the real and imaginary parts swapped, as that is how the second FFT is made an inverse one.
 */
function convolve(plan: Plan, rows: usize, filled: usize, filter: usize): usize {
  const half = plan.bytes >> 1;
  memory.fill(rows + filled, 0, half - filled);
  memory.fill(rows + half + filled, 0, half - filled);
  const pairs = complexFft(plan, rows, rows + half);
  for (let at: usize = 0; at < half; at += 16) {
    const real = v128.load(pairs + 2 * at);
    const imaginary = v128.load(pairs + 2 * at, 16);
    v128.store(rows + at, realOfProduct(real, imaginary, filter + at, half));
    v128.store(rows + half + at, imaginaryOfProduct(real, imaginary, filter + at, half));
  }
  return complexFft(plan, rows + half, rows);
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
  for (let at: usize = 0; at < frameBytes; at += 16) {
    const sample = mul(v128.load(signal + at), v128.load(window + at));
    v128.store(rows + at, mul(sample, v128.load(samples + at)));
    v128.store(rows + (plan.bytes >> 1) + at, mul(sample, v128.load(samples + frameBytes + at)));
  }
  const pairs = convolve(plan, rows, frameBytes, filter);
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
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const real = v128.load(spectrum + at);
    const imaginary = f32x4.neg(v128.load(spectrum + rowBytes + at));
    v128.store(rows + at, realOfProduct(real, imaginary, bins + at, rowBytes));
    v128.store(
      rows + (plan.bytes >> 1) + at,
      imaginaryOfProduct(real, imaginary, bins + at, rowBytes),
    );
  }
  const pairs = convolve(plan, rows, rowBytes, filter);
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
