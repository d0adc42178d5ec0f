import { useState, type ReactNode } from 'react';
import { ratingsOf, screeningOf } from '../../../../experiments/listening/mushra-ratings.ts';
import { listenerOf } from '../../../../experiments/listening/result-sets.ts';
import type { TestResult } from '../../../../experiments/listening/test-record.ts';
import figures from './figures.module.css';
import { Listeners } from './Listeners.tsx';
import { RatingPlot } from './RatingPlot.tsx';
import { RatingTable } from './RatingTable.tsx';
import styles from './Results.module.css';
import { SoundChoice } from './SoundChoice.tsx';

export function MushraResults({ results }: { results: TestResult[] }): ReactNode {
  const [sound, setSound] = useState<number>();
  const [{ test }] = results;
  const passed = results.filter((result) => screeningOf(result).passed);
  const failed = results.filter((result) => !passed.includes(result));
  const ratings = ratingsOf(passed, sound);
  return (
    <>
      <div className={styles.columns}>
        <div className={figures.card}>
          <div className={styles.heading}>
            <h3>Ratings</h3>
            <SoundChoice test={test} sound={sound} onChange={setSound} />
          </div>
          {passed.length > 0 && <RatingTable ratings={ratings} />}
          <p className={figures.note}>{describeBasis(passed.length)}</p>
          {failed.length > 0 && (
            <p className={figures.warning}>
              Left out for rating the hidden reference under 90 for more than 15% of the sounds
              (ITU-R BS.1534-3): {failed.map(listenerOf).join(', ')}.
            </p>
          )}
        </div>
        {passed.length > 0 && <RatingPlot ratings={ratings} />}
      </div>
      <Listeners
        results={results}
        headings={['Hidden reference under 90', 'Screening']}
        cellsOf={(result) => <ScreeningCells result={result} />}
      />
    </>
  );
}

function describeBasis(listeners: number): string {
  if (listeners === 0) return 'No listener passed the screening, so there are no means yet.';
  if (listeners === 1) return 'One listener counts. Confidence intervals need at least two.';
  return `Means of ${listeners} listeners, with 95% confidence intervals by Student’s t.`;
}

function ScreeningCells({ result }: { result: TestResult }): ReactNode {
  const { missed, passed } = screeningOf(result);
  return (
    <>
      <td>
        {missed} of {result.test.sounds.length}
      </td>
      <td className={passed ? undefined : figures.warning}>{passed ? 'Passed' : 'Left out'}</td>
    </>
  );
}
