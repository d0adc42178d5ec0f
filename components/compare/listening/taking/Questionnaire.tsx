import type { ReactNode } from 'react';
import { LONGEST_FIELD } from '../../../../experiments/listening/reply.ts';
import styles from '../BlindTests.module.css';
import type { StepProps } from './step-props.ts';

export function Questionnaire({ step, reply, change }: StepProps<'questionnaire'>): ReactNode {
  return step.questions.map(({ label, type, required, choices, min, max }, at) => {
    const value = reply.fields[at];
    const onChange = ({ target }: { target: { value: string } }): void => {
      const typed = target.value;
      change(({ fields }) => ({ fields: fields.with(at, typed) }));
    };
    const heading = (
      <span>
        {label} {!required && <small className={styles.note}>(optional)</small>}
      </span>
    );
    if (type === 'choice') {
      return (
        <fieldset key={at} className={styles.question}>
          <legend>{heading}</legend>
          <div className={styles.row}>
            {choices?.map((choice, index) => (
              <label key={index}>
                <input
                  type="radio"
                  name={`question-${at}`}
                  value={choice.value}
                  checked={value === choice.value}
                  onChange={onChange}
                />{' '}
                {choice.label}
              </label>
            ))}
          </div>
        </fieldset>
      );
    }
    const field = { value, onChange, required, maxLength: LONGEST_FIELD };
    return (
      <label key={at} className={styles.question}>
        {heading}
        {type === 'long-text' ? (
          <textarea className={styles.area} rows={3} {...field} />
        ) : (
          <input className={styles.text} type={type} min={min} max={max} step="any" {...field} />
        )}
      </label>
    );
  });
}
