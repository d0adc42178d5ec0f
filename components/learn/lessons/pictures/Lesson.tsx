import { Trash2, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  documentOfDrawing,
  DRAWINGS,
  markOf,
  type Mark,
  type Pen,
} from '../../../../experiments/lessons/pictures-drawings.ts';
import type { roundTrip } from '../../../../experiments/lessons/pictures.ts';
import { Button } from '../../../controls/Button.tsx';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInEdit } from '../../kit/OpenInEdit.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { Explanation } from './Explanation.tsx';
import styles from './Lesson.module.css';
import { RoundTripFigures } from './RoundTripFigures.tsx';
import { useUndoable } from '../../kit/use-undoable.ts';

const READY_MADE = [
  { label: 'Hard line', marks: DRAWINGS.line, help: 'A line with a flat top and sharp edges.' },
  { label: 'Tone line', marks: DRAWINGS.tone, help: 'The same line, drawn with the tone pen.' },
  { label: 'Dot', marks: DRAWINGS.dot, help: 'A point that is smaller than the window.' },
  { label: 'Block', marks: DRAWINGS.block, help: 'A rectangle at one level.' },
];

const PENS = [
  { value: 'hard', label: 'Hard brush', help: 'Paints one level, with sharp edges.' },
  { value: 'tone', label: 'Tone pen', help: 'Paints the spectrogram of a tone on your path.' },
] as const;

export default function Lesson(): ReactNode {
  const { value: marks, set, undo } = useUndoable<readonly Mark[]>(DRAWINGS.line);
  const [pen, setPen] = useState<Pen>('hard');
  const [doublings, setDoublings] = useState(5);
  const iterations = 2 ** doublings;
  const job = useLessonJob<typeof roundTrip>('pictures', 'roundTrip', { marks, iterations });
  const { source, ...recipe } = documentOfDrawing(marks, iterations);

  return (
    <LessonLayout text={<Explanation />}>
      <Controls>
        <Segmented<Pen>
          label="Pen"
          help="What a drag paints."
          value={pen}
          options={PENS}
          onChange={setPen}
        />
        <div role="group" aria-label="Ready-made drawings" className={styles.buttons}>
          {READY_MADE.map(({ label, help, marks: ready }) => (
            <Button key={label} help={help} pressed={ready === marks} onClick={() => set(ready)}>
              {label}
            </Button>
          ))}
        </div>
        <div className={styles.buttons}>
          <Button icon={Undo2} help="Takes back the last change." disabled={!undo} onClick={undo}>
            Take back
          </Button>
          <Button
            icon={Trash2}
            help="Empties the picture."
            disabled={marks.length === 0}
            onClick={() => set([])}
          >
            Clear
          </Button>
        </div>
      </Controls>
      <Figures job={job} columns={2}>
        {job.output && (
          <RoundTripFigures
            trip={job.output}
            pen={pen}
            onDraw={(path) => set([...marks, markOf(pen, path)])}
          />
        )}
      </Figures>
      <Controls>
        <Listen sounds={[{ label: 'What comes back', sound: job.output?.heard }]} />
        <Slider
          label="Iterations"
          help="How many rounds of fast Griffin-Lim refine the phase that PGHI finds."
          min={1}
          max={10}
          value={doublings}
          format={(value) => String(2 ** value)}
          onChange={setDoublings}
        />
        <OpenInEdit name="Drawing" sound={source} {...recipe} />
      </Controls>
    </LessonLayout>
  );
}
