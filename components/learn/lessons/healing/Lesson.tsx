import { RotateCcw, Undo2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Bounds } from '../../../../document/edits/region.ts';
import type { compareRepairs } from '../../../../experiments/lessons/healing-figures.ts';
import { documentOfRepair, type Remedy } from '../../../../experiments/lessons/healing.ts';
import { Button } from '../../../controls/Button.tsx';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInEdit } from '../../kit/OpenInEdit.tsx';
import { useLessonSound } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useUndoable } from '../../kit/use-undoable.ts';
import { Explanation } from './Explanation.tsx';
import styles from './Lesson.module.css';
import { RepairFigures } from './RepairFigures.tsx';
import { ScoreTable } from './ScoreTable.tsx';

/** Enough for the last fault, and the context that Heal reads after it. */
const SECONDS = 2.7;

const REMEDIES = [
  { value: 'heal', label: 'Heal', help: 'Fills each mark from its surroundings.' },
  {
    value: 'erase',
    label: 'Erase',
    help: 'Silences every frame that overlaps a mark, in its band.',
  },
] as const;

export default function Lesson(): ReactNode {
  const { sound: clean } = useLessonSound('Guitar', SECONDS);
  const { value: marks, set, undo } = useUndoable<readonly Bounds[]>([]);
  const [remedy, setRemedy] = useState<Remedy>('heal');
  const job = useLessonJob<typeof compareRepairs>(
    'healing-figures',
    'compareRepairs',
    clean && { clean, marks },
  );
  const repairs = job.output;
  const document = useMemo(
    () => clean && documentOfRepair(clean, marks, remedy),
    [clean, marks, remedy],
  );
  const toggle = (mark: Bounds): void =>
    set(marks.includes(mark) ? marks.filter((other) => other !== mark) : [...marks, mark]);

  return (
    <LessonLayout text={<Explanation />}>
      <Controls>
        <Segmented<Remedy>
          label="Remedy"
          help="What is done to the marks."
          value={remedy}
          options={REMEDIES}
          onChange={setRemedy}
        />
        <div className={styles.buttons}>
          <Button icon={Undo2} help="Takes back the last change." disabled={!undo} onClick={undo}>
            Take back
          </Button>
          <Button
            icon={RotateCcw}
            help="Takes every mark away."
            disabled={marks.length === 0}
            onClick={() => set([])}
          >
            Reset
          </Button>
        </div>
        <Listen
          sounds={[
            { label: 'Damaged', sound: repairs?.damaged.sound },
            { label: remedy === 'heal' ? 'Healed' : 'Erased', sound: repairs?.[remedy].sound },
            { label: 'Clean', sound: clean },
          ]}
        />
        <OpenInEdit
          name="Damaged guitar"
          sound={document?.source}
          settings={document?.settings}
          edits={document?.edits}
        />
      </Controls>
      <Figures job={job}>
        {repairs && (
          <>
            <RepairFigures repair={repairs[remedy]} marks={marks} onMark={toggle} />
            <ScoreTable repairs={repairs} marks={marks} onToggle={toggle} />
          </>
        )}
      </Figures>
    </LessonLayout>
  );
}
