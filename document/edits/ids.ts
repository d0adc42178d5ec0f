import type { EditBase } from './kind.ts';

/** Longer numbers come from elsewhere, and counting on from them could lose precision. */
const COUNTED = /^e(\d{1,12})$/;

function highestCount(edits: readonly EditBase[]): number {
  return edits.reduce((most, { id = '' }) => Math.max(most, Number(COUNTED.exec(id)?.[1] ?? 0)), 0);
}

/** Gives ids that none of these edits has. They are counted, so the same work gets the same ids. */
function idsAfter(edits: readonly EditBase[]): () => string {
  const taken = new Set(edits.map(({ id }) => id));
  let count = highestCount(edits);
  return () => {
    do count++;
    while (taken.has(`e${count}`));
    return `e${count}`;
  };
}

/** An id for an edit that is to join these. */
export function newEditId(edits: readonly EditBase[]): string {
  return idsAfter(edits)();
}

/** Gives an id to each edit that has none, or an earlier one's. The rest stay the same objects. */
export function withIds<E extends EditBase>(edits: readonly E[]): (E & { id: string })[] {
  const nextId = idsAfter(edits);
  const seen = new Set<string>();
  return edits.map((edit) => {
    if (!edit.id || seen.has(edit.id)) return { ...edit, id: nextId() };
    seen.add(edit.id);
    return edit as E & { id: string };
  });
}
