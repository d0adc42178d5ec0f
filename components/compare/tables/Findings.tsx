import type { ReactNode } from 'react';
import { useTables } from '../../../app/compare/tables/store.ts';
import { findingsOf } from '../../../experiments/tables/findings.ts';
import styles from './Tables.module.css';

export function Findings(): ReactNode {
  return (
    <ul className={styles.findings} aria-label="The paper’s findings on your files">
      {findingsOf(useTables()).map(({ claim, verdict, evidence }) => (
        <li key={claim}>
          <strong>
            {claim}: <span data-verdict={verdict}>{verdict}</span>
          </strong>
          <p>{evidence}</p>
        </li>
      ))}
    </ul>
  );
}
