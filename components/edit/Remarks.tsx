import type { ReactNode } from 'react';
import { useResult } from '../../app/stores/result.ts';
import styles from './ErrorStatus.module.css';

/** What the edits could not do as asked, such as reach a loudness under its ceiling. */
export function Remarks(): ReactNode {
  const text = useResult(({ remarks }) => [...new Set(remarks)].join(' '));
  return (
    <p className={styles.remarks} aria-live="polite">
      {text}
    </p>
  );
}
