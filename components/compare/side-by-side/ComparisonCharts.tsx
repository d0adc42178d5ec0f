import type { ReactNode } from 'react';
import { rangeOf, useAudition } from '../../../app/compare/audition.ts';
import { renderingOf, type Entry, type Subject } from '../../../app/compare/comparison.ts';
import { settingsFor } from '../../../app/compare/render-variant.ts';
import { gridOf } from '../../../dsp/transform/grid.ts';
import type { Axis } from '../../charts/ChartAxes.tsx';
import { LineChart } from '../../charts/LineChart.tsx';
import { ScatterChart } from '../../charts/ScatterChart.tsx';
import { seriesColour } from '../../charts/series-colour.ts';
import { formatDecibels, formatDuration } from '../../quantities.ts';

const DECIBELS: Axis = { unit: 'dB', format: formatDecibels };
const SECONDS: Axis = { unit: 's', format: formatDuration };
const HEIGHT = 172;
/** Leaves room for the slowest point's label. */
const TIME_HEADROOM = 1.15;

export function ComparisonCharts(props: { entries: Entry[]; subject: Subject }): ReactNode {
  const { document, shape, span } = props.subject;
  const heardId = useAudition((state) => state.heardId);
  const variants = props.entries.slice(1);
  const finished = variants.flatMap((entry, index) => {
    const rendering = renderingOf(entry);
    return rendering ? { ...entry, ...rendering, colour: seriesColour(index) } : [];
  });
  const { startSeconds, endSeconds } = rangeOf(props.subject);
  const isOneHeard = finished.some(({ id }) => id === heardId);
  const isBusy = finished.length < variants.length;
  const emptyText = isBusy ? 'Not rebuilt yet' : 'Nothing to measure';
  return (
    <>
      <LineChart
        title="Error per frame"
        series={finished.map(({ id, label, colour, settings, frameErrorsDb }) => {
          const { hop } = gridOf(settingsFor(document, settings));
          const stepX = hop / shape.sampleRate;
          const firstX = Math.ceil(span.start / hop) * stepX;
          const dimmed = isOneHeard && id !== heardId;
          return { label, colour, dimmed, values: frameErrorsDb, firstX, stepX };
        })}
        xRange={[startSeconds, endSeconds]}
        xAxis={SECONDS}
        yAxis={DECIBELS}
        leastYSpan={10}
        yCeiling={0}
        height={HEIGHT}
        emptyText={emptyText}
      />
      <ScatterChart
        title="Error against time taken"
        points={finished.map(({ label, colour, seconds, errorDb }) => ({
          label,
          colour,
          x: seconds,
          y: errorDb ?? NaN,
        }))}
        xRange={[0, TIME_HEADROOM * Math.max(0.01, ...finished.map(({ seconds }) => seconds))]}
        xAxis={SECONDS}
        yAxis={DECIBELS}
        height={HEIGHT}
        emptyText={emptyText}
      />
    </>
  );
}
