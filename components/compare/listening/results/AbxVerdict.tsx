import type { ReactNode } from 'react';
import { describeP, meaningOf } from '../../../../experiments/listening/results/abx-score.ts';
import { scoreOf, type Pair } from '../../../../experiments/listening/results/choices.ts';
import styles from './figures.module.css';

/** The score of one or more listeners together, and what it means. */
export function AbxVerdict({ pair: { a, b, judgements } }: { pair: Pair }): ReactNode {
  const score = scoreOf(judgements);
  return (
    <>
      <p className={styles.note}>
        <bdi>{a}</bdi> against <bdi>{b}</bdi>
      </p>
      <p className={styles.score}>
        {score.correct} of {score.trials} right <span>p {describeP(score.p)}</span>
      </p>
      <p>{meaningOf(score)}</p>
    </>
  );
}
