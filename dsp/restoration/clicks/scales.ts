/** The lengths that finding clicks works with, in samples. */
export interface Scales {
  /** The prediction error is summed up in cells of about a third of a millisecond. */
  cell: number;
  /** One model serves a block of 64 cells in the scan. */
  block: number;
  /** The longest click, 4 ms. */
  longest: number;
  /** The order of the model by which a suspect is judged. */
  order: number;
}

export const CELLS_PER_BLOCK = 64;

export function scalesAt(sampleRate: number): Scales {
  const cell = Math.max(Math.round(sampleRate / 2756), 4);
  return {
    cell,
    block: CELLS_PER_BLOCK * cell,
    longest: Math.max(Math.round(0.004 * sampleRate), 16),
    order: sampleRate < 30000 ? 24 : 32,
  };
}

/** So many blocks at each end of a signal are read, but not searched. */
export const BORDER_BLOCKS = 4;
/** The clicks of so many blocks share a model, which learns from `CONTEXT_BLOCKS` around them. */
export const BLOCKS_PER_MODEL = 2;
/** Clicks this many blocks from a span are found too, as they would mislead the models in it. */
export const NEIGHBOUR_BLOCKS = 4;

/** How many samples are read on each side of a span, at most. */
export function clickMargin(sampleRate: number): number {
  return (BORDER_BLOCKS + NEIGHBOUR_BLOCKS + BLOCKS_PER_MODEL) * scalesAt(sampleRate).block;
}
