import type { ReactNode } from 'react';
import { useResult } from '../../app/stores/result.ts';
import { useView } from '../../app/stores/view.ts';
import type { Axis } from '../charts/ChartAxes.tsx';
import { LineChart } from '../charts/LineChart.tsx';
import { formatDecibels } from '../quantities.ts';
import styles from './ErrorCharts.module.css';

const DECIBELS: Axis = { unit: 'dB', format: formatDecibels };
const SECONDS: Axis = { unit: 's', format: (seconds) => `${seconds.toFixed(3)} s` };
const ITERATIONS: Axis = { unit: '', format: (count) => `after ${count}`, whole: true };

/** The error of the frames in view and, for an algorithm that iterates, its convergence. */
export function ErrorCharts({ hopSeconds }: { hopSeconds: number }): ReactNode {
  const { status, frameErrorsDb, convergenceDb } = useResult();
  const { startSeconds, endSeconds } = useView((state) => state.viewport);
  const iterates = convergenceDb.length > 0;
  return (
    <div className={styles.charts} data-stale={status !== 'settled' || undefined}>
      <LineChart
        title="Error per frame"
        series={[{ label: 'E', values: frameErrorsDb, firstX: 0, stepX: hopSeconds }]}
        xRange={[startSeconds, endSeconds]}
        xAxis={SECONDS}
        yAxis={DECIBELS}
        leastYSpan={10}
        height={iterates ? 84 : 112}
        emptyText={status === 'settled' ? 'No error to show here' : 'Not rebuilt yet'}
      />
      {iterates && (
        <LineChart
          title="Convergence by iteration"
          series={[{ label: 'E', values: convergenceDb, firstX: 1, stepX: 1 }]}
          xRange={[0, convergenceDb.length]}
          xAxis={ITERATIONS}
          yAxis={DECIBELS}
          leastYSpan={2}
          height={84}
          emptyText="No error to show here"
        />
      )}
    </div>
  );
}
