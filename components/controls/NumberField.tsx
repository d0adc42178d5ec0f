import { useState, type ReactNode } from 'react';
import { Field, type FieldProps } from './Field.tsx';
import styles from './NumberField.module.css';

interface NumberFieldProps extends FieldProps {
  value: number;
  min: number;
  max: number;
  step?: number;
  unit?: string;
  /** Gets only values on a step within the range. */
  onChange(value: number): void;
}

/** A typed number counts on Enter or on leaving the field; a step by the arrows counts at once. */
export function NumberField({
  value,
  min,
  max,
  step = 1,
  unit,
  onChange,
  ...field
}: NumberFieldProps): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);

  function commit(typed: number): void {
    setDraft(null);
    if (Number.isNaN(typed)) return;
    const stepped = Number((Math.round(typed / step) * step).toPrecision(12));
    const allowed = Math.min(Math.max(stepped, min), max);
    if (allowed !== value) onChange(allowed);
  }

  return (
    <Field {...field}>
      {(ids) => (
        <>
          <input
            {...ids}
            type="number"
            className={styles.number}
            min={min}
            max={max}
            step={step}
            value={draft ?? value}
            disabled={field.disabled}
            onChange={({ target, nativeEvent }) => {
              const { inputType } = nativeEvent as Partial<InputEvent>;
              const isStep = !inputType || inputType === 'insertReplacementText';
              if (isStep) commit(target.valueAsNumber);
              else setDraft(target.value);
            }}
            onBlur={(event) => commit(event.target.valueAsNumber)}
            onKeyDown={({ key, currentTarget }) => {
              if (key === 'Enter') commit(currentTarget.valueAsNumber);
              if (key === 'Escape') setDraft(null);
            }}
          />
          {unit && <span className={styles.unit}>{unit}</span>}
        </>
      )}
    </Field>
  );
}
