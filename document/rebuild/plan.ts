import { ALGORITHMS, parametersOf } from '../../dsp/retrieval/algorithms.ts';
import type { Settings } from '../settings.ts';
import type { Span } from '../../dsp/sound.ts';
import { intersect, isEmpty, widen } from '../../dsp/spans.ts';
import { frameStart, framesTouching, gridOf, samplesUnder } from '../../dsp/transform/grid.ts';

/**
 * A sound is rebuilt in blocks, so that memory does not grow with its length. The blocks of a
 * channel form chains: each starts from the last phases of the one before, and so has no seam. The
 * last block of a chain steers into the first of the next, so that chains can be solved side by side.
 */
export interface Block {
  /** The frames whose phase it decides. */
  frames: Span;
  /** Those, after the frames it takes over and before a margin that it solves and discards. */
  solved: Span;
  /** The samples that are complete once it is done. */
  samples: Span;
  /** The frames that lie wholly on complete samples, and that no earlier block measured. */
  measured: Span;
  /** It takes nothing from the block before, which has to meet it instead. */
  startsChain?: boolean;
}

const COEFFICIENTS_PER_BLOCK = 2 ** 20;

/** The frames that an edit can change, and how many unchanged ones retrieval needs on each side. */
interface Reach {
  frames: Span;
  lead: number;
}

/** Whether the solver's error is so low that a join between chains needs polishing. */
export function isAccurate(settings: Settings): boolean {
  const { algorithm, startPhase, melBands } = settings;
  const { iterations, takesStartPhase } = ALGORITHMS[algorithm];
  const isRough =
    takesStartPhase && startPhase !== 'pghi' && parametersOf(settings).iterations <= 100;
  return melBands !== undefined || (iterations !== undefined && algorithm !== 'rtisi' && !isRough);
}

/** About how many blocks a chain has. The lower a solver's error, the more a join costs it. */
function chainLength(settings: Settings): number {
  const { algorithm, rebuild } = settings;
  // Where only edits are rebuilt, a chain ends with its edit anyway.
  if (algorithm === 'original' || rebuild === 'edited') return Infinity;
  if (isAccurate(settings)) return 16;
  if (algorithm === 'rtpghi') return 8;
  return algorithm === 'rtisi' || algorithm === 'spsi' ? 4 : 2;
}

/** Chains are equally long, and even in number, so that two cores end together. */
function cutIntoChains(blocks: Block[], usual: number, leadIn: number): Block[] {
  const pairs = Math.round(blocks.length / usual / 2 - 0.01);
  const count = Math.max(2 * Math.min(pairs, blocks.length >> 2), 1);
  // A spare block goes to the last chain, as the last block is short.
  const chainOf = (index: number): number => Math.ceil(((index + 1) * count) / blocks.length);
  return blocks.map((block, index) => {
    if (index === 0 || chainOf(index) === chainOf(index - 1)) return block;
    return {
      ...block,
      solved: { ...block.solved, start: block.solved.start - leadIn },
      startsChain: true,
    };
  });
}

/** The plan depends on nothing but its arguments, so neither does the result. */
export function planBlocks(settings: Settings, length: number, reach?: Reach): Block[] {
  const grid = gridOf(settings);
  const sound = { start: 0, end: length };
  const touching = framesTouching(grid, sound);
  const changed = intersect(reach?.frames ?? touching, touching);
  if (isEmpty(changed)) return [];
  const all = intersect(widen(changed, reach?.lead ?? 0), touching);
  const samples = intersect(samplesUnder(grid, changed), sound);
  const size = Math.max(Math.floor(COEFFICIENTS_PER_BLOCK / (grid.bins - 1)), 8 * grid.overlap);
  const margin = Math.max(3 * grid.overlap, size >> 5) + parametersOf(settings).lookahead;

  const blocks: Block[] = [];
  for (let start = all.start; start < all.end;) {
    const isFirst = start === all.start;
    const isLast = start + size + margin >= all.end;
    const end = isLast ? all.end : start + size;
    blocks.push({
      frames: { start, end },
      solved: {
        start: isFirst ? start : start - 2 * grid.overlap,
        end: isLast ? end : end + margin,
      },
      samples: {
        start: isFirst ? samples.start : frameStart(grid, start),
        end: isLast ? samples.end : frameStart(grid, end),
      },
      measured: {
        start: isFirst ? start : start - grid.overlap,
        end: isLast ? end : end - grid.overlap,
      },
    });
    start = end;
  }
  // A long lead-in gives the chain time to settle, and the join a choice of quiet places.
  const leadIn = margin + (isAccurate(settings) ? size >> 1 : 0);
  return reach ? blocks : cutIntoChains(blocks, chainLength(settings), leadIn);
}

/** The positions of the blocks, each after the one that it starts from and the one that it meets. */
export function solvingOrder(blocks: Block[]): number[] {
  const order: number[] = [];
  blocks.forEach(({ startsChain }, index) => {
    order.splice(startsChain ? -1 : order.length, 0, index);
  });
  return order;
}
