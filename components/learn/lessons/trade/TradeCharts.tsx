import type { ReactNode } from 'react';
import type { survey, Trial } from '../../../../experiments/lessons/trade.ts';
import { ALGORITHMS } from '../../../../dsp/retrieval/algorithms.ts';
import type { Settings } from '../../../../document/settings.ts';
import type { Sound } from '../../../../dsp/sound.ts';
import { delaySeconds } from '../../../../experiments/variants/delay.ts';
import { ScatterChart } from '../../../charts/ScatterChart.tsx';
import { seriesColour } from '../../../charts/series-colour.ts';
import { formatDecibels } from '../../../quantities.ts';
import { Figures } from '../../kit/LessonLayout.tsx';
import { useFigureHeight } from '../../kit/use-figure-height.ts';
import { useLessonJob } from '../../kit/use-lesson-job.ts';

export const OVERLAPS = [2, 4, 8, 16];
export const CONTENDERS = ['spsi', 'rtpghi', 'rtisi', 'hybrid'] as const;
const LOOKAHEADS = { spsi: [0], rtpghi: [0, 1], rtisi: [0, 1, 4], hybrid: [0, 1, 4] };

const ERROR_AXIS = { unit: 'dB', format: formatDecibels };
const SHARED = { yAxis: ERROR_AXIS, emptyText: 'Silence has no error.' };

const colourOf = ({ settings }: Trial): string =>
  seriesColour(CONTENDERS.findIndex((name) => name === settings.algorithm));

function labelOf({ settings: { algorithm, lookahead } }: Trial): string {
  const { label, lookahead: range } = ALGORITHMS[algorithm];
  return range ? `${label} (${lookahead})` : label;
}

/** Every algorithm at the chosen overlap, and the chosen algorithm at every overlap. */
export function TradeCharts({ sound, settings }: { sound: Sound; settings: Settings }): ReactNode {
  const height = useFigureHeight(250);
  const rivals = useLessonJob<typeof survey>('trade', 'survey', {
    sound,
    choices: CONTENDERS.flatMap((algorithm) =>
      LOOKAHEADS[algorithm].map((lookahead) => ({ ...settings, algorithm, lookahead })),
    ),
  });
  const overlaps = useLessonJob<typeof survey>('trade', 'survey', {
    sound,
    choices: OVERLAPS.map((overlap) => ({ ...settings, hop: settings.fftSize / overlap })),
  });
  return (
    <div style={{ display: 'grid', gridTemplateColumns: '3fr 2fr', gap: 'var(--space-4)' }}>
      <Figures job={rivals}>
        <ScatterChart
          {...SHARED}
          height={height}
          title="Error against delay, with the look-ahead in brackets"
          xAxis={{ unit: 'ms', format: (value) => `${value.toFixed(0)} ms` }}
          points={(rivals.output ?? []).map((trial) => ({
            label: labelOf(trial),
            x: 1000 * (delaySeconds(trial.settings, trial.sampleRate) ?? NaN),
            y: trial.errorDb ?? NaN,
            colour: colourOf(trial),
          }))}
        />
      </Figures>
      <Figures job={overlaps}>
        <ScatterChart
          {...SHARED}
          height={height}
          title={`Error against overlap: ${overlaps.output ? labelOf(overlaps.output[0]) : ''}`}
          xAxis={{ unit: '×', whole: true, format: (value) => `${value}×` }}
          xRange={[0, 18]}
          points={(overlaps.output ?? []).map((trial, index) => ({
            label: `${OVERLAPS[index]}×`,
            x: OVERLAPS[index],
            y: trial.errorDb ?? NaN,
            colour: colourOf(trial),
          }))}
        />
      </Figures>
    </div>
  );
}
