import { burg, residual } from './autoregression.ts';

const ORDER = 32;
const BLOCK = 64;
/** The level against which blocks are judged is that of this many, next to the gap. */
const NEAR_BLOCKS = 16;
/** A block with this many times their energy is a break. */
const BREAK = 100;

/**
 * How many of the samples that lead away from a gap come before the next click, dropout or attack.
 * Such a break shows as a burst of prediction error, and what lies past it would mislead the model.
 */
export function intactLength(away: Float64Array): number {
  if (away.length < 4 * BLOCK) return away.length;
  const errors = residual(burg(away, ORDER), away);
  const energies = Float64Array.from({ length: Math.floor(errors.length / BLOCK) }, (_, block) =>
    errors.subarray(block * BLOCK, (block + 1) * BLOCK).reduce((sum, error) => sum + error ** 2, 0),
  );
  const near = energies.slice(0, NEAR_BLOCKS).sort();
  const usual = near[near.length >> 1];
  const broken = energies.findIndex((energy) => energy > BREAK * usual);
  if (broken < 0) return away.length;
  // A break can begin unnoticed at the end of the block before. It also blunts the model, which
  // may find a nearer one once it is fitted without it.
  return intactLength(away.subarray(0, ORDER + Math.max(broken - 1, 0) * BLOCK));
}
