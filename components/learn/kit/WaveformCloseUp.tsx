import type { ReactNode } from 'react';
import type { Sound } from '../../../dsp/sound.ts';
import { LineChart } from '../../charts/LineChart.tsx';
import { useFigureHeight } from './use-figure-height.ts';

const MILLISECONDS = 20;

/** Two waveforms over the original's loudest moment. */
export function WaveformCloseUp(props: { original: Sound; result: Sound }): ReactNode {
  const { sampleRate, channels } = props.original;
  const height = useFigureHeight(163);
  const [samples] = channels;
  const peakAt = samples.reduce((at, x, i) => (Math.abs(x) > Math.abs(samples[at]) ? i : at), 0);
  const length = Math.round((MILLISECONDS * sampleRate) / 1000);
  const start = Math.max(Math.min(peakAt - (length >> 1), samples.length - length), 0);
  const series = Object.entries({ Original: props.original, Result: props.result }).map(
    ([label, sound]) => ({
      label,
      values: sound.channels[0].subarray(start, start + length),
      firstX: 0,
      stepX: 1000 / sampleRate,
    }),
  );
  return (
    <LineChart
      title={`Waveform, from ${(start / sampleRate).toFixed(2)} s`}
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
