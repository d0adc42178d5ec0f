import { create } from 'zustand';
import type { SoundDocument } from '../../document/document.ts';
import { planRender } from '../../document/steps/render-job.ts';
import { runSideBySide } from '../../document/steps/schedule.ts';
import type { Piece } from '../../document/steps/piece.ts';
import type { Settings } from '../../document/settings.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { ALGORITHMS, parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { DEFAULT_BUDGET, roundEndAfter } from '../../dsp/retrieval/best.ts';
import { computePiece, pieceCache } from '../engine/pieces.ts';
import { sourceReader } from '../engine/plans.ts';
import { blockPool } from '../engine/pools.ts';
import { rebuildEnded } from '../engine/rebuild-ended.ts';
import { adjust, changeSettings, endAdjustment, useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';

/** The budget that Best is working through, and how far it is; null while it is not improving. */
export const useImproving = create<{ run: { iterations: number; progress: number } | null }>(
  () => ({ run: null }),
);

let controller: AbortController | null = null;

/** Each budget is computed from the start, so each is about twice the last, and little is done twice. */
export function nextBudget(settings: Settings): number | null {
  if (settings.algorithm !== 'best') return DEFAULT_BUDGET;
  const { iterations } = parametersOf(settings);
  const most = ALGORITHMS.best.iterations?.max ?? 0;
  return iterations < most ? Math.min(roundEndAfter(Math.floor(1.6 * iterations)), most) : null;
}

/** Fills the cache with a document's pieces, while the result so far stays on show and plays on. */
async function computeAhead(
  document: SoundDocument,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<void> {
  const { schedule } = planRender(sourceReader(document), document, () => undefined, {
    cache: pieceCache,
  });
  const underWay = new Map<Piece, number>();
  await runSideBySide(schedule, blockPool.size, (task, piece) =>
    computePiece(document, piece, task, signal, (share) =>
      onProgress(schedule.progress(underWay.set(piece, share))),
    ).finally(() => underWay.delete(piece)),
  );
}

/**
 * Gives Best ever larger budgets, until it is stopped or the user changes the document. Each budget
 * that is done becomes the document's, so a project or a command can make the same samples again.
 */
export async function keepImproving(): Promise<void> {
  if (controller) return;
  const { signal } = (controller = new AbortController());
  let isOwnChange = false;
  const unsubscribe = useDocument.subscribe(({ document }, before) => {
    if (!isOwnChange && document !== before.document) stopImproving();
  });
  signal.addEventListener('abort', unsubscribe);
  endAdjustment();
  try {
    for (;;) {
      const { document } = useDocument.getState();
      const iterations = document && nextBudget(document.settings);
      if (!document || !iterations) break;
      const change = { algorithm: 'best', lookahead: null, iterations } as const;
      const report = (progress: number): void => {
        if (!signal.aborted) useImproving.setState({ run: { iterations, progress } });
      };
      report(0);
      await rebuildEnded();
      await computeAhead(
        { ...document, settings: { ...document.settings, ...change } },
        signal,
        report,
      );
      signal.throwIfAborted();
      isOwnChange = true;
      adjust(() => changeSettings(change));
      isOwnChange = false;
      if (useDocument.getState().document === document) break;
    }
  } catch (thrown) {
    if (!signal.aborted) notify('error', `The improving has stopped: ${messageOf(thrown)}`);
  }
  if (!signal.aborted) stopImproving();
}

/** Keeps the last budget that was done. All of them together are one step to undo. */
export function stopImproving(): void {
  controller?.abort();
  controller = null;
  endAdjustment();
  useImproving.setState({ run: null });
}
