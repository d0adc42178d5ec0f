import { create } from 'zustand';
import type { Edit } from '../../document/edits/edit.ts';
import { useDocument } from './document.ts';

/** Entries go by their ids, which outlast adjusting, moving and undoing. */
interface EditListState {
  /** The entry whose controls are open. */
  chosen: string | null;
  /** The entry under the pointer. */
  hovered: string | null;
}

export const useEditList = create<EditListState>(() => ({ chosen: null, hovered: null }));

export function chooseEdit(edit: Edit | null): void {
  useEditList.setState({ chosen: edit?.id ?? null });
}

export function hoverEdit(edit: Edit | null): void {
  useEditList.setState({ hovered: edit?.id ?? null });
}

export function findEdit(id: string | null, edits: readonly Edit[]): Edit | undefined {
  return id === null ? undefined : edits.find((edit) => edit.id === id);
}

// Whoever paints on has done with the open entry, whose frame would only be in the way.
useDocument.subscribe(({ document }, before) => {
  const hasGrown = (document?.edits.length ?? 0) > (before.document?.edits.length ?? 0);
  if (hasGrown || document?.source !== before.document?.source) {
    useEditList.setState({ chosen: null, hovered: null });
  }
});
