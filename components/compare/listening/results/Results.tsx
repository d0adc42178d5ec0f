import { ChartColumn, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { openFile } from '../../../../app/files/open.ts';
import {
  addResultFiles,
  looksLikeResult,
  shownResults,
  useResults,
} from '../../../../app/compare/listening/results.ts';
import { goTo } from '../../../../app/stores/route.ts';
import { testKey } from '../../../../experiments/listening/result-sets.ts';
import { analyse, remarksOn } from '../../../../experiments/listening/results/analysis.ts';
import { Button } from '../../../controls/Button.tsx';
import { IconButton } from '../../../controls/IconButton.tsx';
import { useDroppedFiles } from '../../../shell/use-dropped-files.ts';
import { AddResults } from './AddResults.tsx';
import figures from './figures.module.css';
import { Listeners } from './Listeners.tsx';
import { MethodCard } from './MethodCard.tsx';
import { PartView } from './PartView.tsx';
import styles from './Results.module.css';
import { ResultsToolbar } from './ResultsToolbar.tsx';

export function Results(): ReactNode {
  const { results, chosen } = useResults();
  const analysis = useMemo(() => {
    const shown = shownResults({ results, chosen });
    return shown.length > 0 ? analyse(shown) : null;
  }, [results, chosen]);
  const remarks = analysis ? remarksOn(analysis) : [];
  useDroppedFiles('Drop results to merge them', takeFiles);
  return (
    <section className={styles.page} aria-label="Results">
      <div className={styles.content}>
        {analysis && <ResultsToolbar analysis={analysis} />}
        <LeftOut />
        {remarks.length > 0 && (
          <div className={figures.card} role="note" aria-label="Screening">
            {remarks.map((remark, at) => (
              <p key={at} className={figures.warning}>
                {remark}
              </p>
            ))}
          </div>
        )}
        {analysis?.parts.map((part, at) => (
          <PartView key={testKey(analysis.test) + at} analysis={analysis} part={part} />
        ))}
        {analysis && <Listeners analysis={analysis} />}
        {analysis ? <MethodCard analysis={analysis} /> : <NoResults />}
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
        Each listener saves a small file at the end of a listening test, or a study’s server stores
        one. Drop those files here to see the scores, the plots and the tests of significance. Tests
        that you take here appear by themselves.
      </p>
      <AddResults />
      <Button variant="quiet" help="Make or take a test." onClick={() => goTo('compare', 'blind')}>
        Go to Listening tests
      </Button>
    </div>
  );
}
