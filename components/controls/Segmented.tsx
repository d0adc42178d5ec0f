import { useId, type ReactNode } from 'react';
import { Help } from './Help.tsx';
import styles from './Segmented.module.css';
import type { Choice, ChoiceProps } from './Select.tsx';

interface SegmentedProps<Value> extends Omit<ChoiceProps<Value>, 'hideLabel'> {
  options: readonly (Choice<Value> & { shortcut?: string })[];
}

/** A row of radio buttons. `label` names the group and is not shown. */
export function Segmented<Value extends string | number>({
  label,
  help,
  disabled,
  value,
  options,
  onChange,
}: SegmentedProps<Value>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.group}>
      {options.map((option) => (
        <Help
          key={option.value}
          title={option.shortcut && option.label}
          text={option.help ?? help}
          shortcut={option.shortcut}
        >
          <label className={styles.segment}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              disabled={disabled || option.disabled}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        </Help>
      ))}
    </div>
  );
}
