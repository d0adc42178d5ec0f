import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Field, type FieldProps } from './Field.tsx';
import styles from './Select.module.css';

export interface Choice<Value> {
  value: Value;
  label: string;
  help?: string;
  disabled?: boolean;
}

export interface ChoiceProps<Value> extends FieldProps {
  value: Value;
  options: readonly Choice<Value>[];
  onChange(value: Value): void;
}

export function Select<Value extends string | number>({
  value,
  options,
  onChange,
  ...field
}: ChoiceProps<Value>): ReactNode {
  return (
    <Field {...field}>
      {(ids) => (
        <>
          <select
            {...ids}
            className={styles.select}
            value={value}
            disabled={field.disabled}
            onChange={(event) => onChange(options[event.target.selectedIndex].value)}
          >
            {options.map((option) => (
              <option
                key={option.value}
                value={option.value}
                title={option.help}
                disabled={option.disabled}
              >
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown className={styles.arrow} size={14} aria-hidden />
        </>
      )}
    </Field>
  );
}
