import { Circle, CircleCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { forgetProgress, markPassed, passedIn, useProgress } from '../../../app/learn/progress.ts';
import { useRoute } from '../../../app/stores/route.ts';
import {
  objectionsTo,
  type Exercise,
  type LessonFields,
} from '../../../experiments/course/lesson.ts';
import { Button } from '../../controls/Button.tsx';
import styles from './Tasks.module.css';
import type { LessonJob } from './use-lesson-job.ts';
import type { LessonState } from './use-lesson.ts';

export interface ExercisesProps<Of extends LessonFields, Output> {
  state: LessonState<Of, Output>;
  job: LessonJob<NoInfer<Output>>;
}

/** The lesson's exercises, each judged on request by what the figures show. */
export function Exercises<Of extends LessonFields, Output>(
  props: ExercisesProps<Of, Output>,
): ReactNode {
  const { lesson, settings, source } = props.state;
  const { output, busy } = props.job;
  const name = useRoute(({ path }) => path[1]);
  const passed = useProgress(({ passed }) => passed);
  const [verdict, setVerdict] = useState<{ id: string; of: unknown[]; objections: string[] }>();
  // A verdict goes as soon as the figures that it speaks of do.
  const isCurrent = verdict?.of[0] === settings && verdict.of[1] === output;

  function check(exercise: Exercise<Of, Output>): void {
    const shown = { ...settings, sound: source.value };
    const objections = output
      ? objectionsTo(lesson, exercise, shown, output)
      : ['There is no result to check.'];
    if (objections.length === 0) markPassed(name, exercise.id);
    setVerdict({ id: exercise.id, of: [settings, output], objections });
  }

  return (
    <>
      <ul className={styles.exercises}>
        {lesson.exercises.map((exercise) => {
          const isPassed = passed.includes(`${name}/${exercise.id}`);
          const Mark = isPassed ? CircleCheck : Circle;
          const objections = isCurrent && verdict.id === exercise.id ? verdict.objections : null;
          return (
            <li key={exercise.id} data-passed={isPassed}>
              <Mark size={16} role="img" aria-label={isPassed ? 'Passed' : 'Not passed yet'} />
              <span>{exercise.task}</span>
              <Button
                help="Judges what the figures show now."
                disabled={busy}
                onClick={() => check(exercise)}
              >
                Check
              </Button>
              <p role="status" data-failed={Boolean(objections?.length)}>
                {objections && (objections.length ? `Not yet. ${objections.join(' ')}` : 'Passed.')}
              </p>
            </li>
          );
        })}
      </ul>
      {passedIn(passed, name).length > 0 && (
        <button
          className={styles.forget}
          onClick={() => {
            forgetProgress(name);
            setVerdict(undefined);
          }}
        >
          Forget this lesson’s progress
        </button>
      )}
    </>
  );
}
