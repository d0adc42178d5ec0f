import { ScanSearch, X } from 'lucide-react';
import { lazy, memo, Suspense, useContext, useRef, type ReactNode } from 'react';
import { forgetProblems, stopSearch, useProblems } from '../../../app/edit/problems/store.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import { notify } from '../../../app/stores/notices.ts';
import { summaryText } from '../../../document/problems/describe.ts';
import { ActionButton } from '../../controls/ActionButton.tsx';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { ShowPanel } from '../../controls/Section.tsx';
import { useActions } from '../../controls/use-actions.ts';
import styles from './Problems.module.css';

const Findings = lazy(async () => ({ default: (await import('./Findings.tsx')).Findings }));

const FIND = {
  label: 'Find problems',
  help: 'Lists the clicks, dropouts, clipped spans and hum, and marks them on the picture.',
  keys: ['shift+f'],
  menu: 'picture',
  run: () =>
    import('../../../app/edit/problems/search.ts').then(
      ({ searchForProblems }) => searchForProblems(),
      (thrown) => notify('error', `The search for problems did not load. ${messageOf(thrown)}`),
    ),
} as const;

const STOP = {
  label: 'Stop finding problems',
  fits: () => useProblems.getState().progress !== null,
  run: stopSearch,
};

export const ProblemsSection = memo(function ProblemsSection(): ReactNode {
  const showPanel = useContext(ShowPanel);
  const section = useRef<HTMLElement>(null);
  useActions([
    {
      ...FIND,
      run() {
        showPanel?.();
        section.current?.scrollIntoView({ block: 'nearest' });
        return FIND.run();
      },
    },
    STOP,
  ]);
  const progress = useProblems((state) => state.progress);
  const problems = useProblems((state) => state.problems);
  const isSearching = progress !== null;
  const outcome =
    problems && (problems.length > 0 ? `Found ${summaryText(problems)}.` : 'Nothing found.');
  return (
    <section ref={section} className={styles.section} aria-label="Problems">
      <div className={styles.head}>
        <Button
          icon={ScanSearch}
          help={FIND.help}
          shortcut={FIND.keys[0]}
          onClick={() => void FIND.run()}
        >
          {FIND.label}
        </Button>
        {isSearching && <ActionButton action={STOP}>Stop</ActionButton>}
        {problems && (
          <IconButton
            icon={X}
            label="Close the findings"
            help="Hides the list and its marks. Repairs stay."
            onClick={forgetProblems}
          />
        )}
      </div>
      {isSearching && <progress aria-label="Searching" value={progress} />}
      <p aria-live="polite" className={problems?.length === 0 ? styles.note : 'visually-hidden'}>
        {outcome}
      </p>
      <Suspense>{problems && problems.length > 0 && <Findings problems={problems} />}</Suspense>
    </section>
  );
});
