import { readerOfSources, type Sources } from '../../document/document.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { computeTask, type Outcome, type Task } from '../../document/steps/compute.ts';
import type { Sound } from '../../dsp/sound.ts';
import { renderCell, type Cell } from '../../experiments/tables/cells.ts';
import type { Written } from '../output/write-result.ts';
import type { ProcessFlags } from '../process-file.ts';

/** What a thread can be asked to do. Arguments and results are copied, except for shared memory. */
export const JOBS = {
  piece: (sources: Sources, task: Task): Outcome =>
    computeTask(defaultKernels(), readerOfSources(sources), task),
  cellErrorDb: (source: Sound, cell: Cell): number | null => renderCell(source, cell).errorDb,
  async file(input: string, flags: ProcessFlags, given: string[]): Promise<Written> {
    const { processFile } = await import('../process-file.ts');
    return processFile(input, flags, {
      isGiven: (flag) => given.includes(flag),
      keepsStorage: false,
    });
  },
};

export type Jobs = typeof JOBS;
