import { defaultKernels } from '../../dsp/kernels/default.ts';
import { rebuildBlock, type BlockResult, type BlockTask } from '../../dsp/rebuild/block.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';

/** What a thread can be asked to do. Arguments and results are copied, except for shared memory. */
export const JOBS = {
  rebuildBlock: (source: Sound, task: BlockTask): BlockResult =>
    rebuildBlock(defaultKernels(), readerOf(source), task),
};

export type Jobs = typeof JOBS;
