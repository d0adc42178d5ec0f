import { create } from 'zustand';
import type { Edit } from '../../document/edits/edit.ts';
import { firstVersionOf, useDocument } from './document.ts';

/** Entries go by their first versions, which outlast adjusting and undoing. */
interface EditListState {
  /** The entry whose controls are open. */
  chosen: Edit | null;
  /** The entry under the pointer. */
  hovered: Edit | null;
}

export const useEditList = create<EditListState>(() => ({ chosen: null, hovered: null }));

export function chooseEdit(edit: Edit | null): void {
  useEditList.setState({ chosen: edit && firstVersionOf(edit) });
}

export function hoverEdit(edit: Edit | null): void {
  useEditList.setState({ hovered: edit && firstVersionOf(edit) });
}

/** The entry of a list that began as `firstVersion`, as it is now. */
export function latestVersionOf(
  firstVersion: Edit | null,
  edits: readonly Edit[],
): Edit | undefined {
  return firstVersion ? edits.find((edit) => firstVersionOf(edit) === firstVersion) : undefined;
}

// Whoever paints on has done with the open entry, whose frame would only be in the way.
useDocument.subscribe(({ document }, before) => {
  const hasGrown = (document?.edits.length ?? 0) > (before.document?.edits.length ?? 0);
  if (hasGrown || document?.source !== before.document?.source) {
    useEditList.setState({ chosen: null, hovered: null });
  }
});
