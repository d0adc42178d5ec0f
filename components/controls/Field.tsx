import { useId, type ReactNode } from 'react';
import styles from './Field.module.css';
import { Help } from './Help.tsx';

export interface FieldProps {
  label: string;
  help?: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  disabled?: boolean;
}

/**
 * A control with its label and help. It is as wide as its content unless an ancestor sets
 * `--field-columns`, which lines up a column of fields.
 */
export function Field({
  label,
  help,
  hideLabel,
  disabled,
  children,
}: FieldProps & {
  children(ids: { id: string; 'aria-description'?: string }): ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <Help text={help} side="free">
      <div className={hideLabel ? styles.bare : styles.field} aria-disabled={disabled || undefined}>
        <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
          {label}
        </label>
        <div className={styles.control}>{children({ id, 'aria-description': help })}</div>
      </div>
    </Help>
  );
}
