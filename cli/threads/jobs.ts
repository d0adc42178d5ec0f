import { readerOfSources, type Sources } from '../../dsp/document.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { rebuildBlock, type BlockResult, type BlockTask } from '../../dsp/rebuild/block.ts';

/** What a thread can be asked to do. Arguments and results are copied, except for shared memory. */
export const JOBS = {
  rebuildBlock: (sources: Sources, task: BlockTask): BlockResult =>
    rebuildBlock(defaultKernels(), readerOfSources(sources), task),
};

export type Jobs = typeof JOBS;
