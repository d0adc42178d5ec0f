import { TWO_PI } from '../../phase.ts';
import type { Arena } from './arena.ts';

const PAIR_BYTES = 32;

/** The smallest multiple of 16 from `least` up that has no prime factor but 2, 3 and 5. */
export function fastFftSize(least: number): number {
  for (let size = 16 * Math.ceil(least / 16); ; size += 16) {
    let rest = size;
    for (const prime of [2, 3, 5]) while (rest % prime === 0) rest /= prime;
    if (rest === 1) return size;
  }
}

/** `Pass` in assembly/fft-passes.ts. */
interface Pass {
  /** Its fields before the twiddles. */
  shape: number[];
  twiddles: Float32Array;
}

interface Tables {
  forward: Pass[];
  inverse: Pass[];
  /** For each bin of a lane, the offset of its pair. */
  places: Uint32Array;
  laneTwiddles: Float32Array;
  turns: Float32Array;
}

/** The parts of `e^(−2πi·turns)`. */
function root(turns: number): [number, number] {
  return [Math.cos(TWO_PI * turns), -Math.sin(TWO_PI * turns)];
}

/** For each run, the powers of its root, from the first to the one before `radix`. */
function twiddlesFor(runTurns: number[], radix: number): Float32Array {
  const twiddles = new Float32Array(2 * (radix - 1) * runTurns.length);
  runTurns.forEach((turns, run) => {
    for (let m = 1; m < radix; m++) twiddles.set(root(m * turns), 2 * ((radix - 1) * run + m - 1));
  });
  return twiddles;
}

/** Radix 4 comes first and last where it can, as the passes at both ends have faster forms for it. */
function radicesOf(points: number): number[] {
  const radices: number[] = [];
  for (let rest = points; rest > 1; rest /= radices[radices.length - 1]) {
    radices.push([4, 2, 3].find((radix) => rest % radix === 0) ?? 5);
  }
  const fours = radices.filter((radix) => radix === 4);
  return [...fours.slice(0, 1), ...radices.slice(fours.length), ...fours.slice(1)];
}

/**
 * A forward pass splits each block of points into `radix` blocks, and an inverse one joins them.
 * Among `S` blocks, each stands for the bins that leave one residue when they are divided by `S`.
 */
function passesFor(points: number): Pick<Tables, 'forward' | 'inverse'> & { bins: number[] } {
  const [forward, inverse]: Pass[][] = [[], []];
  const bytes = PAIR_BYTES * points;
  let residues = [0];
  for (const radix of radicesOf(points)) {
    const blocks = residues.length;
    const [block, part] = [bytes / blocks, bytes / blocks / radix];
    const byOffset = Array.from({ length: part / PAIR_BYTES }, (_, j) => (j * blocks) / points);
    const byBlock = residues.map((residue) => residue / (blocks * radix));
    forward.push({
      shape: [radix, part, block, bytes, PAIR_BYTES, part],
      twiddles: twiddlesFor(byOffset, radix),
    });
    inverse.unshift({
      shape: [radix, part, PAIR_BYTES, part, block, bytes],
      twiddles: twiddlesFor(byBlock, radix),
    });
    const split: number[] = [];
    for (const residue of residues) {
      for (let m = 0; m < radix; m++) split.push(residue + m * blocks);
    }
    residues = split;
  }
  return { forward, inverse, bins: residues };
}

function tablesFor(size: number, isReal: boolean): Tables {
  const points = size / (isReal ? 8 : 4);
  const { forward, inverse, bins } = passesFor(points);
  const places = new Uint32Array(points + 1);
  [...bins, points].forEach((bin, place) => (places[bin] = PAIR_BYTES * place));

  const lowerHalf = Array.from({ length: isReal ? points / 2 + 1 : 0 }, (_, k) => k);
  const visited = isReal ? lowerHalf.flatMap((k) => [k, points - k]) : bins;
  const radius = isReal ? 0.5 : 1;
  const laneTwiddles = new Float32Array(8 * visited.length);
  visited.forEach((k, pair) => {
    for (let lane = 0; lane < 4; lane++) {
      const angle = (-TWO_PI * lane * k) / size;
      laneTwiddles[8 * pair + lane] = radius * Math.cos(angle);
      laneTwiddles[8 * pair + 4 + lane] = radius * Math.sin(angle);
    }
  });
  const turns = lowerHalf.map((k) => k / (2 * points) + 0.25);
  return { forward, inverse, places, laneTwiddles, turns: twiddlesFor(turns, 2) };
}

const knownTables = new Map<string, Tables>();

/** Lays out what `Plan` in assembly/fft-passes.ts describes, for a `fastFftSize`. */
export function planFft(arena: Arena, size: number, kind: 'real' | 'complex'): number {
  const key = `${size} ${kind}`;
  const tables = knownTables.get(key) ?? tablesFor(size, kind === 'real');
  knownTables.set(key, tables);
  const { forward, inverse, places } = tables;
  const bytes = PAIR_BYTES * (places.length - 1);
  const work = arena.reserve(bytes + PAIR_BYTES);
  const storeList = (passes: Pass[]): number =>
    arena.storeWords([...passes.flatMap((pass) => [...pass.shape, arena.store(pass.twiddles)]), 0]);
  const hasFramePass = kind === 'real' && forward[0].shape[0] === 4;
  return arena.storeWords([
    bytes,
    work,
    storeList(hasFramePass ? forward.slice(1) : forward),
    storeList(hasFramePass ? inverse.slice(0, -1) : inverse),
    hasFramePass ? arena.store(forward[0].twiddles) : 0,
    arena.storeWords(places.map((offset) => work + offset)),
    arena.store(tables.laneTwiddles),
    arena.store(tables.turns),
    arena.store(tables.turns.map((part) => (2 * part) / size)),
  ]);
}
