import type { Edit } from '../../document/edits/edit.ts';
import { moveEdit, replaceEdit, useDocument } from '../stores/document.ts';

export const LONGEST_NAME = 80;

/** An empty name gives the edit that of its kind again. */
export function renameEdit(edit: Edit, text: string): void {
  const name = text.trim() || undefined;
  if (name !== edit.name) replaceEdit(edit, { ...edit, name });
}

/** Soloing an edit that is off also switches it on, since it is meant to be heard. */
export function toggleSolo(edit: Edit): void {
  const change = edit.solo ? { solo: undefined } : { solo: true, enabled: true };
  replaceEdit(edit, { ...edit, ...change });
}

/** Applies an edit one place earlier (−1) or later (1), if there is such a place. */
export function stepEdit(edit: Edit, by: -1 | 1): void {
  const edits = useDocument.getState().document?.edits ?? [];
  const to = edits.indexOf(edit) + by;
  if (to >= 0 && to < edits.length) moveEdit(edit, to);
}
