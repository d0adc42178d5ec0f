import { create } from 'zustand';
import { useDocument } from './document.ts';

const STORAGE_KEY = 'phasebrush.hintDismissed';

/** True until the user has made an edit or put the hint away, on this visit or an earlier one. */
export const useFirstVisit = create<boolean>(() => {
  try {
    return localStorage.getItem(STORAGE_KEY) === null;
  } catch {
    return true;
  }
});

export function endFirstVisit(): void {
  if (!useFirstVisit.getState()) return;
  useFirstVisit.setState(false);
  try {
    localStorage.setItem(STORAGE_KEY, 'yes');
  } catch {
    // Where the browser blocks storage, the hint merely comes back on the next visit.
  }
}

useDocument.subscribe(({ document, past }) => {
  if (past.length > 0 && document?.edits.length) endFirstVisit();
});
