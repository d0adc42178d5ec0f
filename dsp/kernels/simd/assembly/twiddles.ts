import { add, mul, sub } from './vector';

// Products of four complex points with a pair of twiddle factors.

export function timesReal(real: v128, imaginary: v128, twiddle: usize): v128 {
  return sub(mul(real, v128.load(twiddle)), mul(imaginary, v128.load(twiddle, 16)));
}

export function timesImaginary(real: v128, imaginary: v128, twiddle: usize): v128 {
  return add(mul(real, v128.load(twiddle, 16)), mul(imaginary, v128.load(twiddle)));
}

export function storeTimes(to: usize, real: v128, imaginary: v128, twiddle: usize): void {
  v128.store(to, timesReal(real, imaginary, twiddle));
  v128.store(to, timesImaginary(real, imaginary, twiddle), 16);
}
