import type { ReactNode } from 'react';
import { VOICE_COLOURS, type VoiceName } from '../../../app/measure/waveform.ts';
import styles from './Instruments.module.css';

const LABELS: Record<VoiceName, string> = { original: 'Original', result: 'Result' };

/** Names each voice in its colour, with a reading. */
export function VoiceLegend({
  title,
  texts,
}: {
  title: string;
  texts: [VoiceName, string][];
}): ReactNode {
  return (
    <div className={styles.legend}>
      {title && <span>{title} </span>}
      {texts.map(([name, text]) => (
        <span key={name} style={{ color: VOICE_COLOURS[name] }}>
          {LABELS[name]} {text}{' '}
        </span>
      ))}
    </div>
  );
}
