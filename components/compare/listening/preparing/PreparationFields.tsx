import type { ReactNode } from 'react';
import { useDraft } from '../../../../app/compare/listening/draft.ts';
import { LONGEST_SECONDS } from '../../../../experiments/listening/making/advice.ts';
import type { Preparation } from '../../../../experiments/listening/test-record.ts';
import { Checkbox } from '../../../controls/Checkbox.tsx';
import { Select } from '../../../controls/Select.tsx';
import shared from '../BlindTests.module.css';

const LEVELS = [
  { value: 'all', label: 'Match all sounds' },
  { value: 'item', label: 'Match within each item' },
  { value: 'none', label: 'Leave as it is' },
] as const;
const WHOLE = 0;
const LENGTHS = [
  ...[5, 8, LONGEST_SECONDS, 20, 30].map((value) => ({ value, label: `The first ${value} s` })),
  { value: WHOLE, label: 'All of each sound' },
];

export function PreparationFields(): ReactNode {
  const preparation = useDraft((draft) => draft.preparation);
  const change = (part: Partial<Preparation>): void =>
    useDraft.setState({ preparation: { ...preparation, ...part } });
  return (
    <div className={shared.row}>
      <Checkbox
        label="Align in time"
        help="Find each file’s delay against the reference and remove it, so that a switch does not give it away."
        checked={preparation.aligns}
        onChange={(aligns) => change({ aligns })}
      />
      <Select
        label="Loudness"
        help="By ITU-R BS.1770. Of two versions, the louder tends to sound better."
        value={preparation.level}
        options={LEVELS}
        onChange={(level) => change({ level })}
      />
      <Select
        label="Length"
        help={`ITU-R BS.1534-3 advises at most ${LONGEST_SECONDS} s, as listeners tire and forget.`}
        value={preparation.longestSeconds ?? WHOLE}
        options={LENGTHS}
        onChange={(seconds) => change({ longestSeconds: seconds === WHOLE ? null : seconds })}
      />
    </div>
  );
}
