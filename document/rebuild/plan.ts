import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import type { Settings } from '../settings.ts';
import type { Span } from '../../dsp/sound.ts';
import { intersect, isEmpty, widen } from '../../dsp/spans.ts';
import { frameStart, framesTouching, gridOf, samplesUnder } from '../../dsp/transform/grid.ts';

/**
 * A sound is rebuilt in blocks, so that memory does not grow with its length. The blocks of a
 * channel form a chain: each starts from the last phases of the one before, and so has no seam.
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
}

const COEFFICIENTS_PER_BLOCK = 2 ** 20;

/** The frames that an edit can change, and how many unchanged ones retrieval needs on each side. */
interface Reach {
  frames: Span;
  lead: number;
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
  return blocks;
}
