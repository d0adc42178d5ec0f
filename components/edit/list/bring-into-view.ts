import { extentsIn, type Extent } from '../../../app/pictures/edit-extent.ts';
import { xOf, yOf } from '../../../app/pictures/view.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { moveView, setViewport, useView } from '../../../app/stores/view.ts';
import type { Edit } from '../../../document/edits/edit.ts';

/** Scrolls to an edit along each axis on which it is out of sight, and keeps the zoom. */
export function bringIntoView(edit: Edit): void {
  const { document } = useDocument.getState();
  if (!document) return;
  const { startSeconds, endSeconds, lowHz, highHz } = extentsIn(document)(edit);
  const view = useView.getState();
  const middle = (low: number, high: number): number =>
    high < 0 || low > 1 ? (low + high) / 2 : 0.5;
  const x = middle(xOf(view, startSeconds), xOf(view, endSeconds));
  const y = middle(yOf(view, Math.max(lowHz, 1)), yOf(view, Math.max(highHz, 1)));
  if (x !== 0.5 || y !== 0.5) moveView({ from: { x, y }, to: { x: 0.5, y: 0.5 } });
}

/** Fills the view with an extent and half as much again on each side. */
export function zoomTo({ startSeconds, endSeconds, lowHz, highHz }: Extent): void {
  const [spareSeconds, spareHz] = [(endSeconds - startSeconds) / 2, (highHz - lowHz) / 2];
  setViewport({
    startSeconds: startSeconds - spareSeconds,
    endSeconds: endSeconds + spareSeconds,
    lowHz: lowHz - spareHz,
    highHz: highHz + spareHz,
  });
}
