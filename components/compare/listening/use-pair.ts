import { useVariants } from '../../../app/compare/variants.ts';
import { useDraft } from '../../../app/compare/listening/draft.ts';
import { conditionOf, ORIGINAL } from '../../../app/compare/listening/make-test.ts';
import type { Condition } from '../../../experiments/listening/test-record.ts';

/** What ABX can compare, and the chosen two. There are fewer while no variant is pinned. */
export function usePair(): { all: Condition[]; pair: Condition[] } {
  const all = [ORIGINAL, ...useVariants(({ variants }) => variants).map(conditionOf)];
  const [first, second] = useDraft(({ pair }) => pair);
  const a = all.find(({ id }) => id === first) ?? ORIGINAL;
  const others = all.filter((condition) => condition !== a);
  const b = others.find(({ id }) => id === second) ?? others.at(0);
  return { all, pair: b ? [a, b] : [a] };
}
