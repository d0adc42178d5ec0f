import { checkSettings } from './check-settings.ts';
import type { SoundDocument } from './document.ts';
import { defaultKernels } from './kernels/default.ts';
import type { Kernels } from './kernels/kernels.ts';
import { rebuildBlock, type BlockResult } from './rebuild/block.ts';
import { figuresOf, type Figures, type Measurement } from './rebuild/figures.ts';
import { planBlocks } from './rebuild/plan.ts';
import { readerOf, type Sound } from './sound.ts';
import { gridOf, shownFrameCount } from './transform/grid.ts';

export interface Rendering extends Figures {
  sound: Sound;
}

/**
 * The result of a document: its source, with the edits made to the magnitudes and the phase rebuilt.
 * The same document always gives the same samples.
 */
export function render(
  { source, ...recipe }: SoundDocument,
  onProgress?: (fraction: number) => void,
  kernels: Kernels = defaultKernels(),
): Rendering {
  checkSettings(recipe.settings);
  const reader = readerOf(source);
  const blocks = planBlocks(recipe.settings, reader.length);
  const channels = source.channels.map(() => new Float32Array(reader.length));

  const measurements = channels.map((samples, channel) => {
    let carry: BlockResult['carry'] | null = null;
    return blocks.map((block, index): Measurement => {
      const result = rebuildBlock(kernels, reader, { recipe, channel, block, carry });
      samples.set(result.samples, block.samples.start);
      carry = result.carry;
      onProgress?.((channel + (index + 1) / blocks.length) / channels.length);
      const { squaredErrors, energies, convergence } = result;
      return { squaredErrors, energies, convergence };
    });
  });

  const frameCount = shownFrameCount(gridOf(recipe.settings), reader.length);
  return {
    sound: { sampleRate: source.sampleRate, channels },
    ...figuresOf(blocks, measurements, frameCount),
  };
}
