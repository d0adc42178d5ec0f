import type { ComponentProps, ReactNode } from 'react';
import { useResult } from '../../app/stores/result.ts';
import { useView } from '../../app/stores/view.ts';
import type { Axis } from '../charts/ChartAxes.tsx';
import { LineChart } from '../charts/LineChart.tsx';
import { formatDecibels } from '../quantities.ts';
import styles from './ErrorCharts.module.css';

const DECIBELS: Axis = { unit: 'dB', format: formatDecibels };
const SECONDS: Axis = { unit: 's', format: (seconds) => `${seconds.toFixed(3)} s` };
const ITERATIONS: Axis = { unit: '', format: (count) => `after ${count}`, whole: true };

/** The error of the frames in view. */
export function FrameErrorChart({ hopSeconds }: { hopSeconds: number }): ReactNode {
  const values = useResult((state) => state.frameErrorsDb);
  const { startSeconds, endSeconds } = useView((state) => state.viewport);
  return (
    <ErrorChart
      title="Error per frame"
      series={[{ label: 'E', values, firstX: 0, stepX: hopSeconds }]}
      xRange={[startSeconds, endSeconds]}
      xAxis={SECONDS}
      leastYSpan={10}
      // More error than signal is as bad as it gets.
      yCeiling={0}
    />
  );
}

export function ConvergenceChart({ iterations }: { iterations: number }): ReactNode {
  const values = useResult((state) => state.convergenceDb);
  return (
    <ErrorChart
      title="Convergence by iteration"
      series={[{ label: 'E', values, firstX: 1, stepX: 1 }]}
      xRange={[0, Math.max(iterations, values.length)]}
      xAxis={ITERATIONS}
      leastYSpan={2}
    />
  );
}

/** Grey until the result has settled. */
function ErrorChart(
  props: Omit<ComponentProps<typeof LineChart>, 'yAxis' | 'height' | 'emptyText'>,
): ReactNode {
  const isSettled = useResult(({ status }) => status === 'settled');
  return (
    <div className={isSettled ? undefined : styles.unsettled}>
      <LineChart
        {...props}
        yAxis={DECIBELS}
        height={92}
        emptyText={isSettled ? 'Nothing to measure here' : 'Not rebuilt yet'}
      />
    </div>
  );
}
