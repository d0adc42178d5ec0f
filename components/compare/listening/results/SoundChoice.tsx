import type { ReactNode } from 'react';
import type { Part } from '../../../../experiments/listening/results/judgements.ts';
import type { TestDescription } from '../../../../experiments/listening/test-record.ts';
import { Select } from '../../../controls/Select.tsx';

const ALL = -1;

interface SoundChoiceProps {
  test: TestDescription;
  part: Part;
  /** Undefined stands for all sounds. */
  sound: number | undefined;
  onChange(sound: number | undefined): void;
}

export function SoundChoice({ test, part, sound, onChange }: SoundChoiceProps): ReactNode {
  const sounds = [...new Set(part.judgements.map(({ page }) => page.sound))].sort((a, b) => a - b);
  if (sounds.length < 2 || part.method === 'abx' || part.method === 'preference') return null;
  return (
    <Select
      label="Item"
      help="Show the ratings of one item, or their mean over all items."
      value={sound ?? ALL}
      options={[
        { value: ALL, label: 'All items' },
        ...sounds.map((value) => ({ value, label: test.sounds[value].name })),
      ]}
      onChange={(value) => onChange(value === ALL ? undefined : value)}
    />
  );
}
