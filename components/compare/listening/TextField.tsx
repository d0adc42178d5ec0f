import type { ReactNode } from 'react';
import { Field, type FieldProps } from '../../controls/Field.tsx';
import styles from './BlindTests.module.css';

interface TextFieldProps extends FieldProps {
  value: string;
  placeholder?: string;
  onChange(value: string): void;
}

export function TextField({ value, placeholder, onChange, ...field }: TextFieldProps): ReactNode {
  return (
    <Field {...field}>
      {(ids) => (
        <input
          {...ids}
          className={styles.text}
          maxLength={80}
          value={value}
          placeholder={placeholder}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}
