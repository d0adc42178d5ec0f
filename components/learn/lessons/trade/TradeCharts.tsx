import type { ReactNode } from 'react';
import { ALGORITHMS } from '../../../../dsp/retrieval/algorithms.ts';
import type { Sound } from '../../../../dsp/sound.ts';
import { TRADE, type Trade, type TradeChoice } from '../../../../experiments/lessons/trade.ts';
import { ScatterChart } from '../../../charts/ScatterChart.tsx';
import { seriesColour } from '../../../charts/series-colour.ts';
import { formatDecibels } from '../../../quantities.ts';
import { Figures } from '../../kit/LessonLayout.tsx';
import { useFigureHeight } from '../../kit/use-figure-height.ts';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import styles from './TradeCharts.module.css';

const CONTENDERS = TRADE.fields.algorithm.values;
const LOOKAHEADS = { spsi: [0], rtpghi: [0, 1], rtisi: [0, 1, 4], hybrid: [0, 1, 4] };

const ERROR_AXIS = { unit: 'dB', format: formatDecibels };
const SHARED = { yAxis: ERROR_AXIS, emptyText: 'Silence has no error.' };

const colourOf = ({ choice }: Trade): string => seriesColour(CONTENDERS.indexOf(choice.algorithm));

function labelOf({ choice: { algorithm, lookahead } }: Trade): string {
  const { label, lookahead: range } = ALGORITHMS[algorithm];
  return range ? `${label} (${lookahead})` : label;
}

/** Every algorithm at the chosen overlap, and the chosen algorithm at every overlap. */
export function TradeCharts({ sound, chosen }: { sound: Sound; chosen: TradeChoice }): ReactNode {
  const height = useFigureHeight(270);
  const rivals = useLessonJob('survey', {
    sound,
    choices: CONTENDERS.flatMap((algorithm) =>
      LOOKAHEADS[algorithm].map((lookahead) => ({ ...chosen, algorithm, lookahead })),
    ),
  });
  const overlaps = useLessonJob('survey', {
    sound,
    choices: TRADE.fields.overlap.values.map((overlap) => ({ ...chosen, overlap })),
  });
  return (
    <div className={styles.charts}>
      <Figures job={rivals}>
        <ScatterChart
          {...SHARED}
          height={height}
          title="Error against delay, with the look-ahead in brackets"
          xAxis={{ unit: 'ms', format: (value) => `${value.toFixed(0)} ms` }}
          points={(rivals.output ?? []).map((trade) => ({
            label: labelOf(trade),
            x: trade.delayMs,
            y: trade.errorDb ?? NaN,
            colour: colourOf(trade),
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
          points={(overlaps.output ?? []).map((trade) => ({
            label: `${trade.choice.overlap}×`,
            x: trade.choice.overlap,
            y: trade.errorDb ?? NaN,
            colour: colourOf(trade),
          }))}
        />
      </Figures>
    </div>
  );
}
