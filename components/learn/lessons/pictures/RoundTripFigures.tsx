import type { ReactNode } from 'react';
import { INK_DB, type Pen, type Place } from '../../../../experiments/lessons/pictures-drawings.ts';
import type { RoundTrip } from '../../../../experiments/lessons/pictures.ts';
import { LineChart } from '../../../charts/LineChart.tsx';
import { formatDecibels } from '../../../quantities.ts';
import { PlaneFigure } from '../../kit/PlaneFigure.tsx';
import { DragSurface } from '../../kit/DragSurface.tsx';
import styles from './Lesson.module.css';

interface RoundTripFiguresProps {
  trip: RoundTrip;
  pen: Pen;
  onDraw(path: Place[]): void;
}

const PLANE = { range: [INK_DB - 40, INK_DB + 6], unit: 'dB', height: 240 } as const;
const SKETCH_WIDTH_PX = { hard: 13, tone: 4 };

export function RoundTripFigures({ trip, pen, onDraw }: RoundTripFiguresProps): ReactNode {
  const { drawn, returned, errorDb, convergenceDb, toneConvergenceDb } = trip;
  return (
    <>
      <PlaneFigure
        {...PLANE}
        {...drawn}
        title="Your picture"
        note="Drag to draw"
        description="The magnitudes that were drawn"
      >
        <DragSurface axes={drawn} onDrag={onDraw}>
          {(path) => (
            <polyline
              strokeWidth={SKETCH_WIDTH_PX[pen]}
              points={path.map(({ seconds, hertz }) => `${seconds},${hertz}`).join(' ')}
            />
          )}
        </DragSurface>
      </PlaneFigure>
      <PlaneFigure
        {...PLANE}
        {...returned}
        title="What comes back"
        description="The spectrogram of the sound that was made from the picture"
        note={
          <output aria-label="Error E" className={styles.error}>
            {errorDb === null ? 'Silence' : `E = ${formatDecibels(errorDb)}`}
          </output>
        }
      />
      <div className={styles.chart}>
        <LineChart
          title="E after each iteration"
          series={[
            { label: 'Your picture', values: convergenceDb, firstX: 1, stepX: 1 },
            {
              label: 'Tone line, a true spectrogram',
              values: toneConvergenceDb,
              firstX: 1,
              stepX: 1,
            },
          ]}
          xRange={[1, toneConvergenceDb.length]}
          xAxis={{ unit: '', whole: true, format: (count) => `Iteration ${count}` }}
          yAxis={{ unit: 'dB', format: formatDecibels }}
          leastYSpan={20}
          height={140}
          emptyText="Draw something."
        />
      </div>
    </>
  );
}
