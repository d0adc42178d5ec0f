import type { ArrayOptions, ArrayScale } from '../../document/arrays/options.ts';
import type { Choice } from '../controls/Select.tsx';

export interface FieldsProps {
  /** What the user chose, over what the file and the defaults give. */
  shown: ArrayOptions;
  onChange(change: ArrayOptions): void;
}

export function choicesOf<Value extends string>(labels: Record<Value, string>): Choice<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

export const SCALE_CHOICES = choicesOf<ArrayScale>({
  magnitude: 'Magnitude',
  power: 'Power',
  db: 'dB of magnitude',
  'power-db': 'dB of power',
  ln: 'Natural logarithm',
  log10: 'Logarithm to base 10',
  log1p: 'log(1 + x)',
});
