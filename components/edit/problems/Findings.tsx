import { Check, ChevronDown, ChevronUp } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Action } from '../../../app/actions.ts';
import {
  hearCurrent,
  mendCurrent,
  stepThroughProblems,
} from '../../../app/edit/problems/current.ts';
import { mendKinds } from '../../../app/edit/problems/mend.ts';
import { useProblems } from '../../../app/edit/problems/store.ts';
import { countText } from '../../../document/problems/describe.ts';
import { PROBLEM_KINDS, type Problem } from '../../../document/problems/problem.ts';
import { ActionButton } from '../../controls/ActionButton.tsx';
import { Button } from '../../controls/Button.tsx';
import { useActions } from '../../controls/use-actions.ts';
import { addOverlay } from '../panes/overlay-list.ts';
import { ProblemList } from './ProblemList.tsx';
import { ProblemMarks } from './ProblemMarks.tsx';
import styles from './Problems.module.css';
import { useMenders } from './use-menders.ts';

const ACTIONS = {
  previous: {
    label: 'Previous problem',
    help: 'Goes to the problem before this one.',
    keys: ['shift+k'],
    run: () => stepThroughProblems(-1),
  },
  next: {
    label: 'Next problem',
    help: 'Goes to the problem after this one.',
    keys: ['shift+j'],
    run: () => stepThroughProblems(1),
  },
  before: {
    label: 'Hear before the repair',
    help: 'Plays this problem as it was found.',
    keys: ['shift+b'],
    run: () => hearCurrent('before'),
  },
  after: {
    label: 'Hear after the repair',
    help: 'Plays this problem as its repair leaves it.',
    keys: ['shift+h'],
    run: () => hearCurrent('after'),
  },
  removed: {
    label: 'Hear what is removed',
    help: 'Plays only what the repair takes out here.',
    keys: ['shift+d'],
    run: () => hearCurrent('removed'),
  },
  mend: {
    label: 'Repair this',
    help: 'Repairs this problem alone, and goes to the next.',
    keys: ['shift+e'],
    run: mendCurrent,
  },
  mendAll: {
    label: 'Repair all',
    help: 'Repairs every problem in the list, as one step to undo.',
    run: () => mendKinds(PROBLEM_KINDS),
  },
} satisfies Record<string, Action>;

export function Findings({ problems }: { problems: readonly Problem[] }): ReactNode {
  useActions(Object.values(ACTIONS));
  useEffect(() => addOverlay(ProblemMarks), []);
  const menders = useMenders();
  const current = useProblems((state) => state.current);
  const kinds = PROBLEM_KINDS.map((kind) => ({
    kind,
    count: problems.filter((problem) => problem.kind === kind).length,
    isOpen: problems.some((problem, index) => problem.kind === kind && !menders[index]),
  })).filter(({ count }) => count > 0);

  return (
    <>
      <ul className={styles.kinds} aria-label="Kinds of problem">
        {kinds.map(({ kind, count, isOpen }) => (
          <li key={kind} data-kind={kind}>
            <span>{countText(kind, count)}</span>
            <Button
              variant="quiet"
              icon={isOpen ? undefined : Check}
              aria-label={`${isOpen ? 'Repair' : 'Repaired'} ${countText(kind, count)}`}
              help="Repairs every problem of this kind."
              disabled={!isOpen}
              onClick={() => mendKinds([kind])}
            >
              {isOpen ? 'Repair' : 'Repaired'}
            </Button>
          </li>
        ))}
      </ul>
      <ProblemList problems={problems} menders={menders} />
      <div className={styles.row}>
        <ActionButton action={ACTIONS.before}>Before</ActionButton>
        <ActionButton action={ACTIONS.after}>After</ActionButton>
        <ActionButton action={ACTIONS.removed}>Removed</ActionButton>
      </div>
      <div className={styles.row}>
        <ActionButton action={ACTIONS.previous} icon={ChevronUp} />
        <ActionButton action={ACTIONS.next} icon={ChevronDown} />
        <ActionButton action={ACTIONS.mend} disabled={menders[current] !== undefined}>
          Repair this
        </ActionButton>
        <ActionButton
          action={ACTIONS.mendAll}
          variant="primary"
          disabled={!kinds.some(({ isOpen }) => isOpen)}
        >
          Repair all
        </ActionButton>
      </div>
    </>
  );
}
