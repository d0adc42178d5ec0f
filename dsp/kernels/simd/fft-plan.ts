import { TWO_PI } from '../../phase.ts';
import type { Arena } from './arena.ts';

/** Four real parts, then four imaginary parts, of `radius·e^(−2πi·turns(lane))`. */
function pair(turns: (lane: number) => number, radius = 1): number[] {
  const angles = [0, 1, 2, 3].map((lane) => -TWO_PI * turns(lane));
  return [...angles.map(Math.cos), ...angles.map(Math.sin)].map((part) => radius * part);
}

/** The order of `laterPasses` in assembly/fft-passes.ts. A last pass of radix 2 has no twiddles. */
function radixFor(length: number): number {
  return [3, 5].find((radix) => length % radix === 0) ?? 4;
}

/** The smallest multiple of 16 from `least` up that has no prime factor but 2, 3 and 5. */
export function fastFftSize(least: number): number {
  for (let size = 16 * Math.ceil(least / 16); ; size += 16) {
    let rest = size;
    for (const prime of [2, 3, 5]) while (rest % prime === 0) rest /= prime;
    if (rest === 1) return size;
  }
}

function tablesFor(size: number): Float32Array[] {
  const points = size / 2;
  const [first, later, turns]: number[][] = [[], [], []];
  for (let p = 0; p < points / 4; p += 4) {
    for (const k of [1, 2, 3]) first.push(...pair((lane) => (k * (p + lane)) / points));
  }
  for (let length = points / 4; length > 2; length /= radixFor(length)) {
    const radix = radixFor(length);
    for (let p = 0; p < length / radix; p++) {
      for (let k = 1; k < radix; k++) later.push(...pair(() => (k * p) / length));
    }
  }
  for (let k = 0; k < points / 2; k += 4)
    turns.push(...pair((lane) => (k + lane) / size + 0.25, 0.5));
  return [first, later, turns].map((table) => Float32Array.from(table));
}

const tablesBySize = new Map<number, Float32Array[]>();

/** Lays out what `Plan` in assembly/fft.ts describes, for a `fastFftSize`. */
export function planFft(arena: Arena, size: number): number {
  const tables = tablesBySize.get(size) ?? tablesFor(size);
  tablesBySize.set(size, tables);
  const addresses = tables.map((table) => arena.store(table));
  const work = [0, 1].map(() => arena.allocate(size + 32).byteOffset);
  const { buffer, byteOffset } = arena.allocate(6);
  new Uint32Array(buffer, byteOffset, 6).set([4 * size, ...addresses, ...work]);
  return byteOffset;
}
