import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { planRender, render, type Chain, type Rendering } from '../../document/render.ts';
import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { ThreadPool } from './pool.ts';
import { gridOf } from '../../dsp/transform/grid.ts';

/** In coefficients, as PGHI solves them. Less work is done by the time that threads have started. */
const LEAST_WORK = 6e6;
/** About how many iterations take as long as PGHI. */
const ITERATIONS_PER_PGHI = 8;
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
  const { chains, chainCount, finish } = planRender(document, onProgress);
  const threads = Math.min(mostThreads, chainCount, threadsWorthStarting(document));
  if (threads === 1) return { ...render(document, onProgress), threads };

  const sources = { source: document.source, attachments: document.attachments };
  const pool = new ThreadPool(threads);
  // A job is one block, so that three channels keep two threads busy to the end.
  async function follow(chain: Chain): Promise<void> {
    let step = chain.next();
    while (!step.done) step = chain.next(await pool.run('rebuildBlock', sources, step.value));
  }
  try {
    await Promise.all(Array.from(chains, follow));
  } finally {
    await pool.close();
  }
  return { ...finish(), threads };
}

function threadsWorthStarting(document: SoundDocument): number {
  const { settings } = document;
  const { channelCount, length } = shapeOfResult(document);
  const { hop, bins } = gridOf(settings);
  const coefficients = channelCount * (length / hop) * bins;
  const work = coefficients * (1 + parametersOf(settings).iterations / ITERATIONS_PER_PGHI);
  return work < LEAST_WORK ? 1 : Math.max(channelCount, MOST_THREADS_FOR_FEW_CHANNELS);
}
