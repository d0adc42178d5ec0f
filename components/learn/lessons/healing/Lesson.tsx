import { useMemo, type ReactNode } from 'react';
import type { Bounds } from '../../../../document/edits/region.ts';
import { packMark, unpackMark } from '../../../../experiments/lessons/healing-marks.ts';
import { documentOfRepair } from '../../../../experiments/lessons/healing-repair.ts';
import { HEALING } from '../../../../experiments/lessons/healing.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { TakeBack } from '../../kit/TakeBack.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { addShape, useLesson } from '../../kit/use-lesson.ts';
import { RepairFigures } from './RepairFigures.tsx';
import { ScoreTable } from './ScoreTable.tsx';
import { EXPLANATION, PROMPTS } from './text.tsx';

const REMEDIES = [
  { value: 'heal', label: 'Heal', help: 'Fills each mark from its surroundings.' },
  {
    value: 'erase',
    label: 'Erase',
    help: 'Silences every frame that overlaps a mark, in its band.',
  },
] as const;

export default function HealingLesson(): ReactNode {
  const state = useLesson(HEALING);
  const { source, bind, set } = state;
  const { marks, remedy } = state.settings;
  const { sound } = source;
  const job = useLessonJob('compareRepairs', sound && { sound, marks });
  const repairs = job.output;
  const document = useMemo(
    () => repairs && documentOfRepair(repairs.clean, marks.map(unpackMark), remedy),
    [repairs, marks, remedy],
  );
  const { source: damaged, ...recipe } = document ?? {};
  const indexOf = (mark: Bounds): number =>
    marks.findIndex((one) => `${one}` === `${packMark(mark)}`);

  function toggle(mark: Bounds): void {
    const index = indexOf(mark);
    if (index < 0) addShape(bind('marks'), packMark(mark));
    else set({ marks: marks.toSpliced(index, 1) });
  }

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Segmented label="Remedy" options={REMEDIES} {...bind('remedy')} />
        <TakeBack {...bind('marks')} />
        <OpenInLab name={`${source.name}, damaged`} sound={damaged} {...recipe} />
      </Controls>
      <Figures job={job}>
        {repairs && (
          <>
            <RepairFigures repair={repairs[remedy]} marks={marks.map(unpackMark)} onMark={toggle} />
            <ScoreTable
              repairs={repairs}
              isMarked={(fault) => indexOf(fault) >= 0}
              onToggle={toggle}
            />
          </>
        )}
      </Figures>
      <Listen
        sounds={[
          { label: 'Damaged', sound: repairs?.damaged.sound },
          { label: remedy === 'heal' ? 'Healed' : 'Erased', sound: repairs?.[remedy].sound },
          { label: 'Clean', sound: repairs?.clean },
        ]}
      />
    </LessonLayout>
  );
}
