import type { ReactNode } from 'react';
import type { FieldProps } from '../../controls/Field.tsx';
import { Slider } from '../../controls/Slider.tsx';
import type { Bound } from './use-lesson.ts';

interface StepSliderProps<Value> extends FieldProps, Bound<Value> {
  values: readonly Value[];
  format(value: Value): string;
}

/** A slider over a list of values, such as the powers of two. */
export function StepSlider<Value>(props: StepSliderProps<Value>): ReactNode {
  const { values, value, format, onChange, ...field } = props;
  return (
    <Slider
      {...field}
      min={0}
      max={values.length - 1}
      value={values.indexOf(value)}
      format={(index) => format(values[index])}
      onChange={(index) => onChange(values[index])}
    />
  );
}
