import type { ReactNode } from 'react';
import type { TestDescription } from '../../../../experiments/listening/test-record.ts';
import { Select } from '../../../controls/Select.tsx';

const ALL = -1;

interface SoundChoiceProps {
  test: TestDescription;
  /** Undefined stands for all sounds. */
  sound: number | undefined;
  onChange(sound: number | undefined): void;
}

export function SoundChoice({ test, sound, onChange }: SoundChoiceProps): ReactNode {
  if (test.sounds.length < 2) return null;
  return (
    <Select
      label="Sound"
      help="Show the ratings of one sound, or their mean over all sounds."
      value={sound ?? ALL}
      options={[
        { value: ALL, label: 'All sounds' },
        ...test.sounds.map(({ name }, value) => ({ value, label: name })),
      ]}
      onChange={(value) => onChange(value === ALL ? undefined : value)}
    />
  );
}
