import { readerOfSources, type Sources } from '../../document/document.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { rebuildBlock, type BlockResult, type BlockTask } from '../../document/rebuild/block.ts';
import type { Sound } from '../../dsp/sound.ts';
import { renderCell, type Cell } from '../../experiments/tables/cells.ts';

/** What a thread can be asked to do. Arguments and results are copied, except for shared memory. */
export const JOBS = {
  rebuildBlock: (sources: Sources, task: BlockTask): BlockResult =>
    rebuildBlock(defaultKernels(), readerOfSources(sources), task),
  cellErrorDb: (source: Sound, cell: Cell): number | null => renderCell(source, cell).errorDb,
};

export type Jobs = typeof JOBS;
