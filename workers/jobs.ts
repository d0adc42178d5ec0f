import { defaultKernels } from '../dsp/kernels/default.ts';
import { computeTile, type TileTask } from '../dsp/pictures/compute-tile.ts';
import type { Tile } from '../dsp/pictures/tile.ts';
import { rebuildBlock, type BlockResult, type BlockTask } from '../dsp/rebuild/block.ts';
import { previewEdit, type PreviewTask } from '../dsp/rebuild/preview.ts';
import { silenceOf, type Excerpt, type Sound, type SoundReader } from '../dsp/sound.ts';
import { renderCell, type Cell } from '../dsp/tables/cells.ts';

/** Tells the page how far a job is, with its output so far. */
export type Report<Output> = (progress: number, partial: Output) => void;

/** Making a partial result takes time from the real one, so reports are spaced out. */
const REPORT_EVERY_MS = 250;

/** Everything a worker can be asked to do. A job keeps no state, so any worker can take it. */
export const JOBS = {
  block(source: SoundReader, task: BlockTask, report: Report<BlockResult>): BlockResult {
    let lastReport = performance.now();
    return rebuildBlock(defaultKernels(), source, task, (progress, snapshot) => {
      if (performance.now() - lastReport < REPORT_EVERY_MS) return;
      report(progress, snapshot());
      lastReport = performance.now();
    });
  },
  preview: (source: SoundReader, task: PreviewTask): Excerpt =>
    previewEdit(defaultKernels(), source, task),
  tile: (source: SoundReader, task: TileTask): Tile => computeTile(defaultKernels(), source, task),
  cellErrorDb: (source: SoundReader, cell: Cell): number | null =>
    renderCell(readWhole(source), cell).errorDb,
  cellSound: (source: SoundReader, cell: Cell): Sound => renderCell(readWhole(source), cell).sound,
};

/** A table's sounds are ten seconds at most. */
function readWhole(source: SoundReader): Sound {
  const sound = silenceOf(source);
  sound.channels.forEach((samples, channel) => source.read(channel, 0, samples));
  return sound;
}
