import { useMemo } from 'react';
import { mendersOf } from '../../../app/edit/problems/mend.ts';
import { useProblems } from '../../../app/edit/problems/store.ts';
import { useDocument } from '../../../app/stores/document.ts';
import type { Edit } from '../../../document/edits/edit.ts';

/** For each problem that was found, the edit that has mended it. */
export function useMenders(): (Edit | undefined)[] {
  const problems = useProblems((state) => state.problems);
  const searched = useProblems((state) => state.searched);
  const edits = useDocument((state) => state.document?.edits);
  return useMemo(
    () => mendersOf(problems ?? [], edits ?? [], searched),
    [problems, edits, searched],
  );
}
