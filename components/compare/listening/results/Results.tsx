import { ChartColumn, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { openFile } from '../../../../app/files/open.ts';
import {
  addResultFiles,
  looksLikeResult,
  shownResults,
  useResults,
} from '../../../../app/compare/listening/results.ts';
import { goTo } from '../../../../app/stores/route.ts';
import { testKey } from '../../../../experiments/listening/result-sets.ts';
import { Button } from '../../../controls/Button.tsx';
import { IconButton } from '../../../controls/IconButton.tsx';
import { useDroppedFiles } from '../../../shell/use-dropped-files.ts';
import { AbxResults } from './AbxResults.tsx';
import { AddResults } from './AddResults.tsx';
import figures from './figures.module.css';
import { MushraResults } from './MushraResults.tsx';
import styles from './Results.module.css';
import { ResultsToolbar } from './ResultsToolbar.tsx';

export function Results(): ReactNode {
  const results = shownResults(useResults());
  const test = results.at(0)?.test;
  useDroppedFiles('Drop results to merge them', takeFiles);
  return (
    <section className={styles.page} aria-label="Results">
      <div className={styles.content}>
        {test && <ResultsToolbar results={results} />}
        <LeftOut />
        {test?.method === 'abx' && <AbxResults results={results} />}
        {test?.method === 'mushra' && <MushraResults key={testKey(test)} results={results} />}
        {!test && <NoResults />}
      </div>
    </section>
  );
}

/** A sound or a test that is dropped alone opens as it does anywhere. */
function takeFiles(files: File[]): void {
  if (files.length === 1 && !looksLikeResult(files[0])) void openFile(files[0]);
  else void addResultFiles(files);
}

function LeftOut(): ReactNode {
  const leftOut = useResults((state) => state.leftOut);
  if (leftOut.length === 0) return null;
  return (
    <div className={figures.card} role="alert" aria-label="Files left out">
      <div className={styles.heading}>
        <h3>{leftOut.length === 1 ? 'One file was' : `${leftOut.length} files were`} left out</h3>
        <IconButton icon={X} label="Dismiss" onClick={() => useResults.setState({ leftOut: [] })} />
      </div>
      <ul className={styles.leftOut}>
        {leftOut.map(({ fileName, reason }, index) => (
          <li key={index} className={figures.note}>
            <bdi>{fileName}</bdi>: {reason}
          </li>
        ))}
      </ul>
    </div>
  );
}

function NoResults(): ReactNode {
  return (
    <div className={styles.empty}>
      <ChartColumn size={40} strokeWidth={1.25} aria-hidden />
      <h2>No results yet</h2>
      <p className={figures.note}>
        Each listener saves a small file at the end of a blind test. Drop those files here to see
        the scores, or the mean ratings with their confidence intervals. Tests that you take here
        appear by themselves.
      </p>
      <AddResults />
      <Button
        variant="quiet"
        help="Prepare or take a test."
        onClick={() => goTo('compare', 'blind')}
      >
        Go to Blind tests
      </Button>
    </div>
  );
}
