import { checkDocument } from './check-document.ts';
import { readerOfSources, shapeOfResult, type SoundDocument } from './document.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import type { Kernels } from '../dsp/kernels/kernels.ts';
import { rebuildBlock, type BlockResult, type BlockTask } from './rebuild/block.ts';
import { figuresOf, type Figures, type Measurement } from './rebuild/figures.ts';
import { planBlocks } from './rebuild/plan.ts';
import { silenceOf, type Sound } from '../dsp/sound.ts';
import { gridOf, shownFrameCount } from '../dsp/transform/grid.ts';

export interface Rendering extends Figures {
  sound: Sound;
}

/** Blocks that must be rebuilt in order. It yields each task, and is resumed with the result. */
export type Chain = Generator<BlockTask, void, BlockResult>;

interface RenderPlan {
  /** They share nothing, so they give the same result in any order or side by side. */
  chains: Iterable<Chain>;
  chainCount: number;
  /** The result, once every chain has run to its end. */
  finish(): Rendering;
}

/**
 * The result of a document: its source, with the edits made to the magnitudes and the phase rebuilt.
 * The same document always gives the same samples.
 */
export function render(
  document: SoundDocument,
  onProgress?: (fraction: number) => void,
  kernels: Kernels = defaultKernels(),
): Rendering {
  const { chains, finish } = planRender(document, onProgress);
  const reader = readerOfSources(document);
  for (const chain of chains) {
    let step = chain.next();
    while (!step.done) step = chain.next(rebuildBlock(kernels, reader, step.value));
  }
  return finish();
}

/** The work of `render`, for a caller that chooses where the blocks are rebuilt. */
export function planRender(
  document: SoundDocument,
  onProgress?: (fraction: number) => void,
): RenderPlan {
  const recipe = { settings: document.settings, edits: document.edits };
  const shape = shapeOfResult(document);
  checkDocument(document);
  const { sampleRate, channelCount, length } = shape;
  const blocks = planBlocks(recipe.settings, length);
  const { channels } = silenceOf(shape);
  const measurements = channels.map(() => blocks.map((): Measurement | null => null));
  let blocksDone = 0;

  function* chainOf(channel: number, indices: number[]): Chain {
    let carry: BlockTask['carry'] = null;
    for (const index of indices) {
      const block = blocks[index];
      const result: BlockResult = yield { recipe, channel, block, carry };
      channels[channel].set(result.samples, block.samples.start);
      carry = result.carry;
      const { squaredErrors, energies, convergence } = result;
      measurements[channel][index] = { squaredErrors, energies, convergence };
      onProgress?.(++blocksDone / (channelCount * blocks.length));
    }
  }

  // The original phase takes nothing from the block before, so each of its blocks stands alone.
  const all = [...blocks.keys()];
  const runs = recipe.settings.algorithm === 'original' ? all.map((index) => [index]) : [all];

  // A finished generator still holds the last result it was given, so no list of them is kept.
  function* everyChain(): Iterable<Chain> {
    for (const channel of channels.keys()) {
      for (const run of runs) yield chainOf(channel, run);
    }
  }

  return {
    chains: everyChain(),
    chainCount: channelCount * runs.length,
    finish: () => ({
      sound: { sampleRate, channels },
      ...figuresOf(blocks, measurements, shownFrameCount(gridOf(recipe.settings), length)),
    }),
  };
}
