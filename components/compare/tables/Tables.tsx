import { useEffect, type ReactNode } from 'react';
import { addFiles } from '../../../app/compare/tables/files.ts';
import { stopListening } from '../../../app/compare/tables/listen.ts';
import { EXCERPT_SECONDS, FFT_SIZE, HOPS } from '../../../experiments/tables/cells.ts';
import { PUBLISHED_SOURCE } from '../../../experiments/tables/published.ts';
import { useDroppedFiles } from '../../shell/use-dropped-files.ts';
import { FilesPanel } from './FilesPanel.tsx';
import { Findings } from './Findings.tsx';
import { HopTable } from './HopTable.tsx';
import styles from './Tables.module.css';
import { TablesBar } from './TablesBar.tsx';

export function Tables(): ReactNode {
  useDroppedFiles('Drop to add to the table', addFiles);
  useEffect(() => stopListening, []);
  return (
    <div className={styles.page}>
      <FilesPanel />
      <TablesBar />
      <div className={styles.sheet}>
        <section className={styles.tables} aria-label="Your files">
          <header>
            <h2>Your files</h2>
            <p>
              Mean E in dB; lower is better. FFT size {FFT_SIZE}, on the first {EXCERPT_SECONDS} s
              of one channel. In brackets, the frames of look-ahead. Press a cell to hear it.
            </p>
          </header>
          {HOPS.map((hop) => (
            <HopTable key={hop} hop={hop} />
          ))}
        </section>
        <section className={styles.tables} aria-label="Published" data-published>
          <header>
            <h2>Published: measured on other recordings (EBU SQAM)</h2>
            <p>{PUBLISHED_SOURCE}. Compare the trends, not the numbers.</p>
          </header>
          {HOPS.map((hop) => (
            <HopTable key={hop} hop={hop} published />
          ))}
        </section>
      </div>
      <Findings />
    </div>
  );
}
