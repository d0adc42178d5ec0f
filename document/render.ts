import { defaultKernels } from '../dsp/kernels/default.ts';
import type { Kernels } from '../dsp/kernels/kernels.ts';
import { silenceOf, type Sound, type SoundReader } from '../dsp/sound.ts';
import { checkDocument } from './check-document.ts';
import { readerOfSources, shapeOfResult, type SoundDocument } from './document.ts';
import { computeTask } from './steps/compute.ts';
import type { Figures } from './steps/figures.ts';
import { sinkInto } from './steps/output.ts';
import { planRender } from './steps/render-job.ts';
import { runHere, type Schedule } from './steps/schedule.ts';

export interface Rendering extends Figures {
  sound: Sound;
}

/** `planRender` for a document whose result is wanted whole, in memory. */
function planDocument(document: SoundDocument): { schedule: Schedule; finish(): Rendering } {
  checkDocument(document);
  const sound = silenceOf(shapeOfResult(document));
  const job = planRender(readerOfSources(document), document, sinkInto(sound.channels));
  return { schedule: job.schedule, finish: () => ({ sound, ...job.figures() }) };
}

/** Computes a schedule in this thread. */
export function renderHere(
  schedule: Schedule,
  source: SoundReader,
  onProgress?: (fraction: number) => void,
  kernels: Kernels = defaultKernels(),
): void {
  runHere(schedule, (task, piece) => {
    const outcome = computeTask(kernels, source, task);
    onProgress?.(schedule.progress([[piece, 1]]));
    return outcome;
  });
  if (schedule.pieces.length === 0) onProgress?.(1);
}

/** The result of a document's chain of steps. The same document always gives the same samples. */
export function render(
  document: SoundDocument,
  onProgress?: (fraction: number) => void,
  kernels: Kernels = defaultKernels(),
): Rendering {
  const { schedule, finish } = planDocument(document);
  renderHere(schedule, readerOfSources(document), onProgress, kernels);
  return finish();
}
