import type { CSSProperties, ReactNode } from 'react';
import { Field, type FieldProps } from './Field.tsx';
import styles from './Slider.module.css';

interface SliderProps extends FieldProps {
  value: number;
  min: number;
  max: number;
  step?: number;
  /** The value as shown and spoken, with its unit. */
  format?(value: number): string;
  onChange(value: number): void;
  /** The pointer or key that moved it is let go. */
  onRelease?(): void;
}

export function Slider({
  value,
  min,
  max,
  step = 1,
  format = String,
  onChange,
  onRelease,
  ...field
}: SliderProps): ReactNode {
  const filled = { '--filled': `${(100 * (value - min)) / (max - min)}%` } as CSSProperties;
  return (
    <Field {...field}>
      {(ids) => (
        <>
          <input
            {...ids}
            type="range"
            className={styles.slider}
            style={filled}
            min={min}
            max={max}
            step={step}
            value={value}
            disabled={field.disabled}
            aria-valuetext={format(value)}
            onChange={(event) => onChange(event.target.valueAsNumber)}
            onPointerUp={onRelease}
            onKeyUp={onRelease}
            onBlur={onRelease}
          />
          <span className={styles.value} aria-hidden>
            {format(value)}
          </span>
        </>
      )}
    </Field>
  );
}
