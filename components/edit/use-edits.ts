import { useShallow } from 'zustand/react/shallow';
import { useDocument } from '../../app/stores/document.ts';
import type { Edit } from '../../document/edits/edit.ts';

/**
 * The edits of some kinds. A part of the panel that asks for no more is not rendered again after a
 * stroke, whose sound waits for the page's thread.
 */
export function useEdits(kinds: readonly string[]): Edit[] {
  return useDocument(
    useShallow(({ document }) => document?.edits.filter(({ kind }) => kinds.includes(kind)) ?? []),
  );
}
