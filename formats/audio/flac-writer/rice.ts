import type { BitWriter } from './bit-writer.ts';

/** A block cut into equal parts, each with the number of low bits that it writes plainly. */
interface RicePlan {
  parameters: number[];
  /** The residual takes no more than this. */
  bits: number;
}

const MOST_PARTS = 32;
const SHORTEST_PART = 32;
/** The largest parameter that fits the four-bit field, whose last value is reserved. */
const NARROW_LIMIT = 14;

/** Finds the partition that codes a folded residual in the fewest bits. */
export function planRice(folded: Int32Array): RicePlan {
  const { length } = folded;
  let parts = MOST_PARTS;
  while (parts > 1 && (length % parts !== 0 || length / parts < SHORTEST_PART)) parts /= 2;
  const size = length / parts;
  let sums = Array.from({ length: parts }, (_, part) => {
    let sum = 0;
    for (let i = part * size; i < (part + 1) * size; i++) sum += folded[i];
    return sum;
  });

  let best = planFor(sums, size);
  while (sums.length > 1) {
    sums = sums.flatMap((sum, part, all) => (part % 2 ? sum + all[part - 1] : []));
    const plan = planFor(sums, length / sums.length);
    if (plan.bits <= best.bits) best = plan;
  }
  return best;
}

function planFor(sums: number[], size: number): RicePlan {
  const parameters = sums.map((sum) => Math.floor(Math.log2(Math.max(sum / size, 1))));
  const bits = parameters.reduce(
    (total, low, part) => total + 5 + size * (low + 1) + sums[part] / 2 ** low,
    6,
  );
  return { parameters, bits };
}

/** Each value is its high part in unary, then its low bits. The first `order` are left out. */
export function writeRice(
  out: BitWriter,
  folded: Int32Array,
  order: number,
  { parameters }: RicePlan,
): void {
  const isWide = Math.max(...parameters) > NARROW_LIMIT;
  const size = folded.length / parameters.length;
  out.write(isWide ? 1 : 0, 2);
  out.write(Math.log2(parameters.length), 4);
  for (const [part, low] of parameters.entries()) {
    out.write(low, isWide ? 5 : 4);
    const stopBit = 1 << low;
    for (let i = Math.max(part * size, order); i < (part + 1) * size; i++) {
      let zeros = folded[i] >> low;
      for (; zeros > 24; zeros -= 24) out.write(0, 24);
      out.write(stopBit | (folded[i] & (stopBit - 1)), zeros + 1 + low);
    }
  }
}
