import type { ReactNode } from 'react';
import { frameOf, type Analysis } from '../../../../experiments/lessons/stft.ts';
import { LineChart } from '../../../charts/LineChart.tsx';
import { seriesColour } from '../../../charts/series-colour.ts';
import { formatDecibels } from '../../../quantities.ts';
import { useFigureHeight } from '../../kit/use-figure-height.ts';

const HEIGHT = 175;
const DEPTH_DB = 80;

/** One frame as samples under the window, and as a spectrum. */
export function FrameFigures({
  analysis,
  frame,
}: {
  analysis: Analysis;
  frame: number;
}): ReactNode {
  const height = useFigureHeight(HEIGHT);
  const { sound, levels, settings } = analysis;
  const { start, window, samples } = frameOf(analysis, frame);
  const stepX = 1000 / sound.sampleRate;
  const [from, to] = [start - window.length / 2, start + 1.5 * window.length];
  const first = Math.max(from, 0);
  const around = sound.channels[0].subarray(first, to);
  const peak = around.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0.01);
  const spectrum = levels.values
    .subarray(frame * levels.bins, (frame + 1) * levels.bins)
    .map((level) => Math.max(level, levels.peakDb - DEPTH_DB));
  return (
    <>
      <LineChart
        title="The frame"
        series={[
          {
            label: 'Sound',
            values: around,
            firstX: first * stepX,
            stepX,
            dimmed: true,
            colour: 'var(--color-text-muted)',
          },
          {
            label: 'Window, scaled',
            values: window.map((g) => g * peak),
            firstX: start * stepX,
            stepX,
          },
          {
            label: 'Their product',
            values: samples,
            firstX: start * stepX,
            stepX,
            colour: seriesColour(0),
          },
        ]}
        xRange={[from * stepX, to * stepX]}
        xAxis={{ unit: 'ms', format: (value) => `${value.toFixed(1)} ms` }}
        yAxis={{ unit: '', format: (value) => value.toFixed(3) }}
        leastYSpan={0.02}
        height={height}
        emptyText="Too short to draw"
      />
      <LineChart
        title="Its spectrum: one column of the spectrogram"
        series={[
          {
            label: 'Level',
            values: spectrum,
            firstX: 0,
            stepX: sound.sampleRate / settings.fftSize,
          },
        ]}
        xRange={[0, levels.hertz[1]]}
        xAxis={{ unit: 'Hz', format: (value) => `${value.toFixed(0)} Hz` }}
        yAxis={{ unit: 'dB', format: formatDecibels }}
        yRange={[levels.peakDb - DEPTH_DB, levels.peakDb]}
        leastYSpan={DEPTH_DB}
        height={height}
        emptyText="Silence"
      />
    </>
  );
}
