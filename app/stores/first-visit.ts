import { create } from 'zustand';
import { deviceStorage } from '../web-storage.ts';
import { useDocument } from './document.ts';

const STORAGE_KEY = 'phasebrush.hintDismissed';

/** True until the user has made an edit or put the hint away, on this visit or an earlier one. */
export const useFirstVisit = create<boolean>(() => deviceStorage.get(STORAGE_KEY) === null);

export function endFirstVisit(): void {
  if (!useFirstVisit.getState()) return;
  useFirstVisit.setState(false);
  deviceStorage.set(STORAGE_KEY, 'yes');
}

useDocument.subscribe(({ document, past }) => {
  if (past.length > 0 && document?.edits.length) endFirstVisit();
});
