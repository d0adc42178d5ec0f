import type { ReactNode } from 'react';
import { useProblems } from '../../../app/edit/problems/store.ts';
import { xOf, yOf, type View } from '../../../app/pictures/view.ts';
import { useView } from '../../../app/stores/view.ts';
import { PROBLEM_KINDS, type Problem } from '../../../document/problems/problem.ts';
import type { OverlayProps } from '../panes/overlay-list.ts';
import { Placed } from '../panes/Placed.tsx';
import styles from './Problems.module.css';
import { useMenders } from './use-menders.ts';

/** The marks are drawn on a grid of this many steps each way. */
const STEPS = 2000;

/** One path for all marks of a kind. Those that share a step are drawn once. */
function pathOf(problems: Problem[], view: View): string {
  const stepAt = (seconds: number): number =>
    Math.round(Math.min(Math.max(xOf(view, seconds), -0.01), 1.01) * STEPS);
  const strokes = new Set<string>();
  for (const { startSeconds, endSeconds, frequencyHz } of problems) {
    const [left, right] = [stepAt(startSeconds), stepAt(endSeconds)];
    if (right < 0 || left > STEPS) continue;
    const y = frequencyHz ? Math.min(Math.max(1 - yOf(view, frequencyHz), 0), 0.995) * STEPS : 0;
    strokes.add(`M${left} ${y.toFixed(0)}H${right}`);
  }
  return [...strokes].join('');
}

/** Marks the open problems along the top of a picture, and a hum at its frequency. */
export function ProblemMarks({ channel }: OverlayProps): ReactNode {
  const view = useView();
  const problems = useProblems((state) => state.problems) ?? [];
  const chosen = useProblems((state) => state.problems?.[state.current]);
  const menders = useMenders();
  const isShown = (problem: Problem): boolean =>
    channel === null || problem.channel === null || problem.channel === channel;
  const open = problems.filter((problem, index) => !menders[index] && isShown(problem));
  return (
    <>
      {chosen && isShown(chosen) && (
        <Placed
          className={styles.chosen}
          data-kind={chosen.kind}
          startSeconds={chosen.startSeconds}
          endSeconds={chosen.endSeconds}
        />
      )}
      <svg
        className={styles.marks}
        viewBox={`0 0 ${STEPS} ${STEPS}`}
        preserveAspectRatio="none"
        aria-hidden
      >
        {[...PROBLEM_KINDS].reverse().map((kind) => {
          const path = pathOf(
            open.filter((problem) => problem.kind === kind),
            view,
          );
          return (
            <g key={kind} data-kind={kind}>
              <path d={path} />
              <path d={path} />
            </g>
          );
        })}
      </svg>
    </>
  );
}
