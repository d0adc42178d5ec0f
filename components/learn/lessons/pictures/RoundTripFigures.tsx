import type { ReactNode } from 'react';
import type { Place } from '../../../../experiments/course/paths.ts';
import { INK_DB, type Pen } from '../../../../experiments/lessons/pictures-drawings.ts';
import type { RoundTrip } from '../../../../experiments/lessons/pictures.ts';
import { LineChart } from '../../../charts/LineChart.tsx';
import { formatDecibels } from '../../../quantities.ts';
import { DragSurface, PathLine } from '../../kit/DragSurface.tsx';
import { Wide } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { useFigureHeight } from '../../kit/use-figure-height.ts';
import styles from './Lesson.module.css';

interface RoundTripFiguresProps {
  trip: RoundTrip;
  pen: Pen;
  onDraw(path: Place[]): void;
}

const PLANE = { range: [INK_DB - 40, INK_DB + 6], height: 265 } as const;
const SKETCH_WIDTH_PX = { hard: 13, tone: 4 };

export function RoundTripFigures({ trip, pen, onDraw }: RoundTripFiguresProps): ReactNode {
  const { drawn, returned, errorDb, convergenceDb, toneConvergenceDb } = trip;
  const height = useFigureHeight(140);
  const last = convergenceDb.length - 1;
  return (
    <>
      <LevelFigure
        {...PLANE}
        of={drawn}
        title="Your picture"
        note="Drag to draw"
        description="The magnitudes that were drawn"
      >
        <DragSurface axes={drawn} onDrag={onDraw}>
          {(path) => <PathLine path={path} width={SKETCH_WIDTH_PX[pen]} />}
        </DragSurface>
      </LevelFigure>
      <LevelFigure
        {...PLANE}
        of={returned}
        title="What comes back"
        description="The spectrogram of the sound that was made from the picture"
        note={
          <output aria-label="Error E" className={styles.error}>
            {errorDb === null ? 'Silence' : `E = ${formatDecibels(errorDb)}`}
          </output>
        }
      />
      <Wide>
        <LineChart
          title="E of the sound after so many iterations"
          series={[
            { label: 'Your picture', values: convergenceDb, firstX: 0, stepX: 1 },
            {
              label: 'Tone line, a true spectrogram',
              values: toneConvergenceDb,
              firstX: 0,
              stepX: 1,
            },
          ]}
          xRange={[0, Math.max(last, 1)]}
          xAxis={{
            unit: '',
            whole: true,
            tick: (doublings) => `${2 ** doublings}`,
            format: (doublings) => `Iteration ${2 ** doublings}`,
          }}
          yAxis={{ unit: 'dB', format: formatDecibels }}
          leastYSpan={20}
          markX={last}
          height={height}
          emptyText="Draw something."
        />
      </Wide>
    </>
  );
}
