import { useVariants } from '../../../app/compare/variants.ts';
import { useDraft } from '../../../app/compare/listening/draft.ts';
import { conditionOf, ORIGINAL } from '../../../app/compare/listening/make-test.ts';
import { originWithoutSound } from '../../../app/engine/no-original.ts';
import { useDocument } from '../../../app/stores/document.ts';
import type { Condition } from '../../../experiments/listening/test-record.ts';

/** What ABX can compare, and the chosen two. There are fewer while no variant is pinned. */
export function usePair(): { all: Condition[]; pair: Condition[] } {
  const pinned = useVariants(({ variants }) => variants).map(conditionOf);
  const isSilent = useDocument(({ document }) => originWithoutSound(document) !== null);
  const all = isSilent ? pinned : [ORIGINAL, ...pinned];
  const [first, second] = useDraft(({ pair }) => pair);
  const a = all.find(({ id }) => id === first) ?? all.at(0) ?? ORIGINAL;
  const others = all.filter((condition) => condition !== a);
  const b = others.find(({ id }) => id === second) ?? others.at(0);
  return { all, pair: b ? [a, b] : [a] };
}
