import type { ReactNode } from 'react';
import { useDraft } from '../../../app/compare/listening/draft.ts';
import { Select } from '../../controls/Select.tsx';
import { usePair } from './use-pair.ts';

export function PairChoice(): ReactNode {
  const { all, pair } = usePair();
  const ids = pair.map(({ id }) => id);
  function choose(side: number, id: string): void {
    // Choosing what the other side has swaps them, so that they always differ.
    const swapped = ids.includes(id) ? [...ids].reverse() : ids;
    useDraft.setState({ pair: swapped.map((old, index) => (index === side ? id : old)) });
  }
  return ids.map((id, side) => (
    <Select
      key={side}
      label={side === 0 ? 'A' : 'B'}
      help="One of the two that you try to tell apart."
      value={id}
      options={all.map(({ id: value, label }) => ({ value, label }))}
      onChange={(chosen) => choose(side, chosen)}
    />
  ));
}
