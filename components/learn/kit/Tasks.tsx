import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { passedIn, useProgress } from '../../../app/learn/progress.ts';
import { useRoute } from '../../../app/stores/route.ts';
import type { LessonFields } from '../../../experiments/course/lesson.ts';
import { Exercises, type ExercisesProps } from './Exercises.tsx';
import styles from './Tasks.module.css';

export interface TasksProps<Of extends LessonFields, Output> extends ExercisesProps<Of, Output> {
  /** The items of a list of things to try. */
  prompts: ReactNode;
}

/** What there is to do in a lesson. It stays in view while the explanation scrolls. */
export function Tasks<Of extends LessonFields, Output>(props: TasksProps<Of, Output>): ReactNode {
  const { prompts, state, job } = props;
  const name = useRoute(({ path }) => path[1]);
  const passed = useProgress(({ passed }) => passedIn(passed, name).length);
  return (
    <Tabs.Root className={styles.tasks} defaultValue="try">
      <Tabs.List aria-label="Tasks">
        <Tabs.Trigger value="try">Try this</Tabs.Trigger>
        <Tabs.Trigger value="exercises">
          Exercises <small>{`${passed} of ${state.lesson.exercises.length}`}</small>
        </Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="try">
        <ol className={styles.prompts}>{prompts}</ol>
      </Tabs.Content>
      <Tabs.Content value="exercises">
        <Exercises state={state} job={job} />
      </Tabs.Content>
    </Tabs.Root>
  );
}
