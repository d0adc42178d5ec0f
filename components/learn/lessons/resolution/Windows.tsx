import type { ReactNode } from 'react';
import type { GaborTrip } from '../../../../experiments/lessons/resolution.ts';
import { LineChart } from '../../../charts/LineChart.tsx';
import { useFigureHeight } from '../../kit/use-figure-height.ts';

/** The windows of analysis and synthesis, over a range that shows where they are cut. */
export function Windows({ trip, height }: { trip: GaborTrip; height: number }): ReactNode {
  const stepX = 1000 / trip.returned.sampleRate;
  const reachMs = 6000 * trip.shape.spreadSeconds;
  return (
    <LineChart
      title="The windows"
      series={['Analysis', 'Synthesis'].map((label, index) => {
        const values = trip.windows[index];
        return { label, values, firstX: (-stepX * values.length) / 2, stepX };
      })}
      xRange={[-reachMs, reachMs]}
      xAxis={{ unit: 'ms', format: (value) => `${value.toFixed(1)} ms` }}
      yAxis={{ unit: '', format: (value) => value.toFixed(3) }}
      leastYSpan={1}
      height={useFigureHeight(height)}
      emptyText=""
    />
  );
}
