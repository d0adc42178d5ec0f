import { readerOfSources, type Sources } from '../../document/document.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { computeTask, type Outcome, type Task } from '../../document/steps/compute.ts';
import type { Sound } from '../../dsp/sound.ts';
import { renderCell, type Cell } from '../../experiments/tables/cells.ts';

/** What a thread can be asked to do. Arguments and results are copied, except for shared memory. */
export const JOBS = {
  piece: (sources: Sources, task: Task): Outcome =>
    computeTask(defaultKernels(), readerOfSources(sources), task),
  cellErrorDb: (source: Sound, cell: Cell): number | null => renderCell(source, cell).errorDb,
};

export type Jobs = typeof JOBS;
