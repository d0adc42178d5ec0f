import type { ReactNode } from 'react';
import styles from './Checkbox.module.css';
import { Help } from './Help.tsx';

interface CheckboxProps {
  label: string;
  help: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, help, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <Help text={help} side="top">
      <label className={styles.checkbox}>
        <input
          type="checkbox"
          checked={checked}
          aria-description={help}
          onChange={(event) => onChange(event.target.checked)}
        />
        {label}
      </label>
    </Help>
  );
}
