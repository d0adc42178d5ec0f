import type { ReactNode } from 'react';
import {
  abxAnswersOf,
  describeP,
  meaningOf,
  scoreOf,
} from '../../../../experiments/listening/abx-score.ts';
import type { TestResult } from '../../../../experiments/listening/test-record.ts';
import styles from './figures.module.css';

/** The score of one or more listeners together, and what it means. */
export function AbxVerdict({ results }: { results: TestResult[] }): ReactNode {
  const score = scoreOf(results.flatMap(abxAnswersOf));
  const [a, b] = results[0].test.conditions;
  return (
    <>
      <p className={styles.note}>
        A was <bdi>{a.label}</bdi>, and B was <bdi>{b.label}</bdi>.
      </p>
      <p className={styles.score}>
        {score.correct} of {score.trials} right <span>p {describeP(score.p)}</span>
      </p>
      <p>{meaningOf(score)}</p>
    </>
  );
}
