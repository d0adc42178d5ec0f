import type { SoundDocument } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';
import { isRepair } from '../../document/settings.ts';
import { planSteps } from '../../document/steps/plan.ts';
import { runSideBySide, Schedule } from '../../document/steps/schedule.ts';
import { stepsOf } from '../../document/steps/steps.ts';
import { useGesture } from '../edit/tools/gesture.ts';
import { useCursor } from '../stores/cursor.ts';
import { asNewEdit, useDocument } from '../stores/document.ts';
import { useResult } from '../stores/result.ts';
import { computePiece, pieceCache } from './pieces.ts';
import { planFor, sourceReader } from './plans.ts';
import { blockPool } from './pools.ts';

/** A pointer that has not moved for this long, two frames, may be about to be lifted. */
const REST_MS = 30;
/** More work than this for each channel would be in the way if the stroke went on. */
const MOST_PIECES = 2;

/** Puts into the cache the pieces that one more edit would need. */
async function computeAhead(
  document: SoundDocument,
  edit: Edit,
  signal: AbortSignal,
): Promise<void> {
  const next = { ...document, edits: [...document.edits, asNewEdit(edit)] };
  const { result } = planSteps(sourceReader(next), stepsOf(next), { previous: planFor(document) });
  const schedule = new Schedule({ samples: result.pieces, onSamples: () => {} }, pieceCache);
  if (schedule.pieces.length > MOST_PIECES * result.shape.channelCount) return;
  await runSideBySide(schedule, blockPool.size, (task, piece) =>
    computePiece(next, piece, task, signal),
  );
}

/**
 * A hand mostly comes to rest before it lets go. In Repair the stroke is computed in that pause, so
 * that its release finds the pieces ready, or joins the workers that are making them.
 */
export function anticipateStrokes(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let work: AbortController | undefined;

  function onRest(): void {
    const { document } = useDocument.getState();
    if (!document || !isRepair(document.settings)) return;
    const edit = useGesture.getState().gesture?.ending?.();
    if (!edit?.enabled || useResult.getState().status !== 'settled') return;
    work = new AbortController();
    // A failure is not missed: the real edit follows, and reports any real fault.
    computeAhead(document, edit, work.signal).catch(() => null);
  }

  function waitForRest(): void {
    clearTimeout(timer);
    work?.abort();
    if (useGesture.getState().gesture) timer = setTimeout(onRest, REST_MS);
  }

  // A gesture ends after its edit is made, so by then the rebuild shares in the work.
  useGesture.subscribe(({ gesture }, before) => gesture !== before.gesture && waitForRest());
  useCursor.subscribe(({ cursor }, before) => cursor !== before.cursor && waitForRest());
}
