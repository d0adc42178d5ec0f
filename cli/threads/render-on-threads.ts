import { readerOfSources, type SoundDocument } from '../../document/document.ts';
import { planDocument, renderHere, type Rendering } from '../../document/render.ts';
import type { Piece } from '../../document/steps/piece.ts';
import { runSideBySide } from '../../document/steps/schedule.ts';
import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { ThreadPool } from './pool.ts';

/** In coefficients, as PGHI solves them. Less work is done by the time that threads have started. */
const LEAST_WORK = 6e6;
/** About how many iterations take as long as PGHI. */
const ITERATIONS_PER_PGHI = 8;
/** About how many coefficients take as long as the work on one sample of a waveform. */
const COEFFICIENTS_PER_SAMPLE = 4;
/** Each thread holds a block's planes, so threads beyond one a channel are limited for memory. */
const MOST_THREADS_FOR_FEW_CHANNELS = 4;

/** Samples that every thread can read without a copy. */
export function allocateShared(length: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(length * Float32Array.BYTES_PER_ELEMENT));
}

/**
 * The result of `render`, bit for bit, from as many of `mostThreads` as are of use.
 * The source and the attachments travel with every job, so their channels
 * come from `allocateShared`.
 */
export async function renderOnThreads(
  document: SoundDocument,
  mostThreads: number,
  onProgress?: (fraction: number) => void,
): Promise<Rendering & { threads: number }> {
  const { schedule, finish } = planDocument(document);
  const forMemory = Math.max(document.source.channels.length, MOST_THREADS_FOR_FEW_CHANNELS);
  const threads = Math.min(mostThreads, forMemory, threadsWorthStarting(schedule.pieces));
  if (threads === 1) {
    renderHere(schedule, readerOfSources(document), onProgress);
    return { ...finish(), threads };
  }

  const sources = { source: document.source, attachments: document.attachments };
  const pool = new ThreadPool(threads);
  try {
    await runSideBySide(
      schedule,
      threads,
      (task) => pool.run('piece', sources, task),
      () => onProgress?.(schedule.progress()),
    );
  } finally {
    await pool.close();
  }
  return { ...finish(), threads };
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
