import { readerOfSources, type Sources } from '../../document/document.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { computeTask, prepareTask, type Outcome, type Task } from '../../document/steps/compute.ts';
import type { Sound } from '../../dsp/sound.ts';
import { renderCell, type Cell } from '../../experiments/tables/cells.ts';
import { releaseDiskSounds, soundOnDisk, type DiskSound } from '../disk-sound.ts';
import type { Written } from '../output/write-result.ts';
import type { ProcessFlags } from '../process-file.ts';

/** What a thread can be asked to do. Arguments and results are copied, except for shared memory. */
export const JOBS = {
  async piece(
    source: Sound | DiskSound,
    attachments: Sources['attachments'],
    task: Task,
  ): Promise<Outcome> {
    await prepareTask(task);
    const sound = 'descriptors' in source ? soundOnDisk(source) : source;
    return computeTask(defaultKernels(), readerOfSources({ source: sound, attachments }), task);
  },
  cellErrorDb: (source: Sound, cell: Cell): number | null => renderCell(source, cell).errorDb,
  async file(input: string, flags: ProcessFlags, given: string[]): Promise<Written> {
    const { processFile } = await import('../process-file.ts');
    return processFile(input, flags, {
      isGiven: (flag) => given.includes(flag),
      keepsStorage: false,
    }).finally(releaseDiskSounds);
  },
};

export type Jobs = typeof JOBS;
