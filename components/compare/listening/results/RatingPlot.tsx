import type { ReactNode } from 'react';
import type { ConditionRating } from '../../../../experiments/listening/mushra-ratings.ts';
import { ScatterChart, type ScatterPoint } from '../../../charts/ScatterChart.tsx';
import styles from './figures.module.css';

const format = (value: number): string => String(Number(value.toFixed(1))).replace('-', '−');

export function RatingPlot({ ratings }: { ratings: ConditionRating[] }): ReactNode {
  const variants = ratings.filter(({ condition }) => condition.role === 'variant');
  const points = variants.map(({ condition, errorDb, mean, margin }): ScatterPoint => {
    const yInterval: ScatterPoint['yInterval'] =
      margin === null ? null : [mean - margin, mean + margin];
    return { label: condition.label, x: errorDb ?? NaN, y: mean, yInterval };
  });
  const missing = points.filter(({ x }) => Number.isNaN(x)).map(({ label }) => label);
  return (
    <div className={styles.card}>
      <ScatterChart
        title="Rating against E"
        points={points}
        xAxis={{ unit: 'dB', format: (value) => `${format(value)} dB` }}
        yAxis={{ unit: '', format }}
        yRange={[0, 100]}
        height={230}
        emptyText="No variant of this test has an E."
      />
      <p className={styles.note}>
        If E predicts what people hear, the points fall from left to right.
        {missing.length > 0 && ` Without an E, and so not shown: ${missing.join(', ')}.`}
      </p>
    </div>
  );
}
