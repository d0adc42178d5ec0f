import { checkDocument } from '../../document/check-document.ts';
import { readerOfSources, shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { renderHere, type Rendering } from '../../document/render.ts';
import { prepareTask } from '../../document/steps/compute.ts';
import { planRender } from '../../document/steps/render-job.ts';
import type { Piece } from '../../document/steps/piece.ts';
import { runSideBySide } from '../../document/steps/schedule.ts';
import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { portable, storeFor } from '../disk-sound.ts';
import { ThreadPool } from './pool.ts';
import { Shelf } from './shelf.ts';

/** In coefficients, as PGHI solves them. Less work is done by the time that threads have started. */
const LEAST_WORK = 6e6;
/** About how many iterations take as long as PGHI. */
const ITERATIONS_PER_PGHI = 8;
/** About how many coefficients take as long as the work on one sample of a waveform. */
const COEFFICIENTS_PER_SAMPLE = 4;
/** Each thread holds a block's planes, so threads beyond one a channel are limited for memory. */
const MOST_THREADS_FOR_FEW_CHANNELS = 4;

/**
 * The result of `render`, bit for bit, from as many of `mostThreads` as are of use.
 * A long one lies on disk. The source and the attachments travel with every job, so their channels
 * are on disk too, or come from `allocateShared`.
 */
export async function renderOnThreads(
  document: SoundDocument,
  mostThreads: number,
  onProgress?: (fraction: number) => void,
): Promise<Rendering & { threads: number }> {
  checkDocument(document);
  const shape = shapeOfResult(document);
  const source = readerOfSources(document);
  const [result, shelf] = [storeFor(shape), new Shelf()];
  const { schedule, figures } = planRender(
    source,
    document,
    (...samples) => result.write(...samples),
    { store: shelf },
  );
  const forMemory = Math.max(shape.channelCount, MOST_THREADS_FOR_FEW_CHANNELS);
  const threads = Math.min(mostThreads, forMemory, threadsWorthStarting(schedule.pieces));
  const pool = new ThreadPool(threads);
  try {
    if (threads === 1) {
      for (const piece of schedule.pieces) await prepareTask(piece);
      renderHere(schedule, source, onProgress);
    } else {
      await runSideBySide(
        schedule,
        threads,
        (task) => pool.run('piece', portable(document.source), document.attachments, task),
        () => onProgress?.(schedule.progress()),
      );
    }
  } finally {
    await pool.close();
    shelf.close();
  }
  return { sound: result.finish(shape).sound, ...figures(), threads };
}

function workOf({ work, span, channels }: Piece): number {
  const samples = (span.end - span.start) * Math.max(channels.length, 1);
  if (work.type !== 'block') return samples * COEFFICIENTS_PER_SAMPLE;
  const { settings } = work.recipe;
  const { hop, bins } = gridOf(settings);
  return (samples / hop) * bins * (1 + parametersOf(settings).iterations / ITERATIONS_PER_PGHI);
}

/** No more threads can work at once than there are pieces that follow no other. */
function threadsWorthStarting(pieces: Piece[]): number {
  const work = pieces.reduce((sum, piece) => sum + workOf(piece), 0);
  return work < LEAST_WORK ? 1 : pieces.filter(({ follows }) => follows.length === 0).length;
}
