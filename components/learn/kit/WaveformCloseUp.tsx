import type { ReactNode } from 'react';
import type { Sound } from '../../../dsp/sound.ts';
import { mostDifferentStart } from '../../../experiments/lessons/close-up.ts';
import { LineChart } from '../../charts/LineChart.tsx';
import { seriesColour } from '../../charts/series-colour.ts';
import { useFigureHeight } from './use-figure-height.ts';

const MILLISECONDS = 20;

/** Two waveforms where they differ most. */
export function WaveformCloseUp(props: {
  original: Sound;
  result: Sound;
  height: number;
}): ReactNode {
  const { sampleRate, channels } = props.original;
  const height = useFigureHeight(props.height);
  const [samples] = channels;
  const length = Math.round((MILLISECONDS * sampleRate) / 1000);
  const start = mostDifferentStart(samples, props.result.channels[0], length);
  const series = Object.entries({ Original: props.original, Result: props.result }).map(
    ([label, sound], index) => ({
      label,
      // As in Edit: the result in blue over the original in orange.
      colour: seriesColour(1 - index),
      values: sound.channels[0].subarray(start, start + length),
      firstX: 0,
      stepX: 1000 / sampleRate,
    }),
  );
  return (
    <LineChart
      title={`Waveforms where they differ most, from ${(start / sampleRate).toFixed(2)} s`}
      series={series}
      xRange={[0, MILLISECONDS]}
      xAxis={{ unit: 'ms', format: (value) => `${value.toFixed(1)} ms` }}
      yAxis={{ unit: '', format: (value) => value.toFixed(3) }}
      leastYSpan={0.01}
      height={height}
      emptyText="Too short to draw"
    />
  );
}
