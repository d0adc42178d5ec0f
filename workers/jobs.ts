import { defaultKernels } from '../dsp/kernels/default.ts';
import { loadRestorers } from '../document/edits/restorers.ts';
import { computeTile, type TileTask } from '../document/pictures/compute-tile.ts';
import type { Tile } from '../document/pictures/tile.ts';
import type { Measurements } from '../document/problems/find.ts';
import { previewEdit, type PreviewTask } from '../document/rebuild/preview.ts';
import {
  computeTask,
  prepareEdits,
  prepareTask,
  type Outcome,
  type Task,
} from '../document/steps/compute.ts';
import { inputReader, type Input } from '../document/steps/input.ts';
import { silenceOf, type Excerpt, type Sound, type SoundReader, type Span } from '../dsp/sound.ts';
import type { Cell } from '../experiments/tables/cells.ts';
import type { VariantRendering, VariantTask } from '../experiments/variants/measure.ts';
import type { JobRequest } from './messages.ts';

/** Tells the page how far a job is, with its output so far. */
export type Report<Output> = (progress: number, partial: Output) => void;

/** Making a partial result takes time from the real one, so reports are spaced out. */
const REPORT_EVERY_MS = 250;
/** Much of a short first run goes on compiling, which would count against whichever came first. */
const RETIME_UNDER_SECONDS = 0.15;

function spacedOut<Output>(report: Report<Output>): Report<() => Output> {
  let lastReport = performance.now();
  return (progress, snapshot) => {
    if (performance.now() - lastReport < REPORT_EVERY_MS) return;
    report(progress, snapshot());
    lastReport = performance.now();
  };
}

/**
 * Everything a worker can be asked to do. A job keeps no state, so any worker can take it. Those that
 * the first view does not need fetch their code when they are first asked for.
 */
export const JOBS = {
  piece: (source: SoundReader, task: Task, report: Report<Outcome>): Outcome =>
    computeTask(defaultKernels(), source, task, spacedOut(report)),
  async variant(
    source: SoundReader,
    task: VariantTask,
    report: Report<null>,
  ): Promise<VariantRendering> {
    const { measureVariant } = await import('../experiments/variants/measure.ts');
    const tell = spacedOut(report);
    const clockSeconds = (): number => performance.now() / 1000;
    const measure = (onProgress?: (fraction: number) => void): VariantRendering =>
      measureVariant(defaultKernels(), source, task, clockSeconds, onProgress);
    const rendering = measure((fraction) => tell(fraction, () => null));
    if (rendering.seconds >= RETIME_UNDER_SECONDS) return rendering;
    return { ...rendering, seconds: Math.min(rendering.seconds, measure().seconds) };
  },
  preview: (source: SoundReader, task: PreviewTask & { input: Input }): Excerpt =>
    previewEdit(defaultKernels(), inputReader(source, task.input), task),
  tile: (source: SoundReader, task: TileTask & { input: Input }): Tile =>
    computeTile(defaultKernels(), inputReader(source, task.input), task),
  async problems(source: SoundReader, task: { span: Span; input: Input }): Promise<Measurements> {
    const { measureProblems } = await import('../document/problems/find.ts');
    // The search for hum is Dehum's own survey.
    await loadRestorers();
    return measureProblems(inputReader(source, task.input), task.span);
  },
  async cellErrorDb(source: SoundReader, cell: Cell): Promise<number | null> {
    const { renderCell } = await import('../experiments/tables/cells.ts');
    return renderCell(readWhole(source), cell).errorDb;
  },
  async cellSound(source: SoundReader, cell: Cell): Promise<Sound> {
    const { renderCell } = await import('../experiments/tables/cells.ts');
    return renderCell(readWhole(source), cell).sound;
  },
};

/** Loads what the edits of a job need on demand. */
export async function prepareJob({ task }: JobRequest): Promise<void> {
  if ('work' in task) await prepareTask(task);
  else if ('recipe' in task) await prepareEdits(task.recipe.edits);
}

/** A table's sounds are ten seconds at most. */
function readWhole(source: SoundReader): Sound {
  const sound = silenceOf(source);
  sound.channels.forEach((samples, channel) => source.read(channel, 0, samples));
  return sound;
}
