/** Keeps the logarithm of silence finite: 300 dB under full scale. */
export const MAGNITUDE_FLOOR = 1e-15;

export function magnitude(spectrum: Float32Array, out: Float32Array): void {
  const stride = out.length;
  for (let bin = 0; bin < stride; bin++) {
    out[bin] = Math.sqrt(spectrum[bin] ** 2 + spectrum[stride + bin] ** 2);
  }
}

export function phase(spectrum: Float32Array, out: Float32Array): void {
  const stride = out.length;
  for (let bin = 0; bin < stride; bin++) {
    out[bin] = Math.atan2(spectrum[stride + bin], spectrum[bin]);
  }
}

export function fromPolar(radius: Float32Array, angle: Float32Array, spectrum: Float32Array): void {
  const stride = radius.length;
  for (let bin = 0; bin < stride; bin++) {
    spectrum[bin] = radius[bin] * Math.cos(angle[bin]);
    spectrum[stride + bin] = radius[bin] * Math.sin(angle[bin]);
  }
}

export function logarithm(values: Float32Array, out: Float32Array): void {
  for (let index = 0; index < out.length; index++) {
    out[index] = Math.log(Math.max(values[index], MAGNITUDE_FLOOR));
  }
}

export function peak(values: Float32Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) {
    if (values[index] > largest) largest = values[index];
  }
  return largest;
}

export function areMagnitudes(values: Float32Array): boolean {
  return values.every((value) => value >= 0 && value < Infinity);
}

export function mix(
  a: Float32Array,
  weightA: number,
  b: Float32Array,
  weightB: number,
  out: Float32Array,
): void {
  for (let index = 0; index < out.length; index++) {
    out[index] = weightA * a[index] + weightB * b[index];
  }
}

export function multiply(values: Float32Array, gains: Float32Array): void {
  for (let index = 0; index < values.length; index++) values[index] *= gains[index];
}

export function fillUnknown(values: Float32Array, fallback: Float32Array, offset: number): void {
  for (let index = 0; index < values.length; index++) {
    if (Number.isNaN(values[index])) values[index] = fallback[offset + index];
  }
}

export function squaredDistance(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += (a[index] - b[index]) ** 2;
  return sum;
}

export function addProduct(
  values: Float32Array,
  at: number,
  gains: Float32Array,
  out: Float32Array,
  outAt: number,
): void {
  for (let index = 0; index < gains.length; index++) {
    out[outAt + index] += values[at + index] * gains[index];
  }
}
