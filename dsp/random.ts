/** Mixes two integers into a well-spread unsigned 32-bit one. */
export function hash(a: number, b: number): number {
  let bits = Math.imul(a ^ 0x5bd1e995, 0x9e3779b1) + Math.imul(b, 0x85ebca77);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** The `index`-th number of a seeded sequence, uniform from 0 to 1. Any index can be asked first. */
export function uniform(seed: number, index: number): number {
  return hash(seed, index) / 2 ** 32;
}

export function fillRandomPhase(seed: number, out: Float32Array): void {
  for (let index = 0; index < out.length; index++) {
    out[index] = Math.PI * (2 * uniform(seed, index) - 1);
  }
}
