import type { ReactNode } from 'react';
import { abxAnswersOf, describeP, scoreOf } from '../../../../experiments/listening/abx-score.ts';
import type { AbxAnswer, TestResult } from '../../../../experiments/listening/test-record.ts';
import { AbxVerdict } from './AbxVerdict.tsx';
import figures from './figures.module.css';
import { Listeners } from './Listeners.tsx';
import styles from './Results.module.css';

const HEADINGS = ['Right', 'p-value'];

export function AbxResults({ results }: { results: TestResult[] }): ReactNode {
  const { sounds } = results[0].test;
  const pooled = results.flatMap(abxAnswersOf);
  return (
    <>
      <div className={styles.columns}>
        <div className={figures.card}>
          <h3>{results.length > 1 ? 'All listeners pooled' : 'Score'}</h3>
          <AbxVerdict results={results} />
          {results.length > 1 && (
            <p className={figures.note}>
              Pooling asks whether anyone hears a difference, not whether everyone does. Of
              listeners who only guess, up to one in twenty still gets a p-value under 0.05.
            </p>
          )}
        </div>
        {sounds.length > 1 && (
          <div className={figures.card}>
            <table className={figures.table} aria-label="Sounds">
              <thead>
                <tr>
                  {['Sound', ...HEADINGS].map((heading) => (
                    <th key={heading}>{heading}</th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {sounds.map(({ name }, index) => (
                  <tr key={index}>
                    <th scope="row">
                      <bdi>{name}</bdi>
                    </th>
                    <ScoreCells answers={pooled.filter(({ sound }) => sound === index)} />
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
      </div>
      <Listeners
        results={results}
        headings={HEADINGS}
        cellsOf={(result) => <ScoreCells answers={abxAnswersOf(result)} />}
      />
    </>
  );
}

function ScoreCells({ answers }: { answers: AbxAnswer[] }): ReactNode {
  const { correct, trials, p } = scoreOf(answers);
  return (
    <>
      <td>
        {correct} of {trials}
      </td>
      <td>{trials === 0 ? '–' : `p ${describeP(p)}`}</td>
    </>
  );
}
