import type { ReactNode } from 'react';
import type { ConditionRating } from '../../../../experiments/listening/mushra-ratings.ts';
import styles from './figures.module.css';

/** The conditions from best to worst. */
export function RatingTable({ ratings }: { ratings: ConditionRating[] }): ReactNode {
  const hasIntervals = ratings.some(({ margin }) => margin !== null);
  const ranked = [...ratings].sort((a, b) => b.mean - a.mean);
  return (
    <table className={styles.table} aria-label="Ratings">
      <thead>
        <tr>
          <th>Condition</th>
          <th>E</th>
          <th>{hasIntervals ? 'Mean' : 'Rating'}</th>
          {hasIntervals && <th>95% interval</th>}
          <th aria-hidden>0 to 100</th>
        </tr>
      </thead>
      <tbody>
        {ranked.map(({ condition, errorDb, mean, margin }) => (
          <tr key={condition.id}>
            <th scope="row">
              <bdi>{condition.label}</bdi>
            </th>
            <td>{errorDb === null ? '–' : `${errorDb.toFixed(1).replace('-', '−')} dB`}</td>
            <td>{mean.toFixed(1)}</td>
            {margin !== null && <td>± {margin.toFixed(1)}</td>}
            <td className={styles.scale} aria-hidden>
              <svg>
                <rect className={styles.track} width="100%" height="12" rx="2" />
                <rect className={styles.bar} width={`${mean}%`} height="12" rx="2" />
                {margin !== null && (
                  <line
                    className={styles.interval}
                    x1={`${mean - margin}%`}
                    x2={`${mean + margin}%`}
                    y1="6"
                    y2="6"
                  />
                )}
              </svg>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
