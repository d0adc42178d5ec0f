import type { ReactNode } from 'react';
import { TRACE_COLOURS, type TraceName } from '../../../app/measure/waveform.ts';
import styles from './Instruments.module.css';

const LABELS: Record<TraceName, string> = { original: 'Original', result: 'Result' };

/** Names each trace in its colour, with a reading. */
export function TraceLegend({
  title,
  texts,
}: {
  title: string;
  texts: [TraceName, string][];
}): ReactNode {
  return (
    <div className={styles.legend}>
      {title && <span>{title} </span>}
      {texts.map(([name, text]) => (
        <span key={name} style={{ color: TRACE_COLOURS[name] }}>
          {LABELS[name]} {text}{' '}
        </span>
      ))}
    </div>
  );
}
