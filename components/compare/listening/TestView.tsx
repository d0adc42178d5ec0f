import { Download, RotateCcw, X } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import {
  closeTest,
  dropSitting,
  saveTest,
  useOpenTest,
  type OpenTest,
} from '../../../app/compare/listening/open-test.ts';
import { resultOf } from '../../../experiments/listening/sitting.ts';
import { Button } from '../../controls/Button.tsx';
import { SittingSummary } from './results/SittingSummary.tsx';
import styles from './BlindTests.module.css';
import { Confirmation } from './Confirmation.tsx';
import { TrialView } from './TrialView.tsx';
import { Welcome } from './Welcome.tsx';

/** A test from its welcome to its result. */
export function TestView({ test }: { test: OpenTest }): ReactNode {
  const { description, sitting } = test;
  const isKept = useOpenTest((state) => state.isKept);
  const [isAsking, setAsking] = useState(false);
  const result = useMemo(() => sitting && resultOf(description, sitting), [description, sitting]);
  return (
    <section className={styles.test} aria-label="Blind test">
      <div className={styles.row}>
        <h2 className={`${styles.title} ${styles.grow}`}>
          <bdi>{description.title}</bdi>
        </h2>
        {sitting && !result && (
          <Button
            variant="quiet"
            icon={RotateCcw}
            help="Drop these answers, as for another listener."
            onClick={() => setAsking(true)}
          >
            Start over
          </Button>
        )}
        {result && (
          <Button icon={RotateCcw} help="Start afresh, in a new order." onClick={dropSitting}>
            Take again
          </Button>
        )}
        <Button
          variant={sitting ? 'quiet' : 'plain'}
          icon={Download}
          help="One file with all the audio and none of your answers, for others to open and take."
          onClick={() => saveTest(test)}
        >
          Save test
        </Button>
        <Button
          variant="quiet"
          icon={X}
          help={
            isKept
              ? 'The test and your answers stay in this browser, to resume later.'
              : 'The test and its unsaved answers are lost.'
          }
          onClick={closeTest}
        >
          Close test
        </Button>
      </div>
      {!isKept && (
        <p role="alert" className={styles.warning}>
          The browser’s storage is full or unavailable, so a reload or closing the test loses your
          answers. Finish in one go, and save the result.
        </p>
      )}
      {!sitting && <Welcome test={test} />}
      {sitting && !result && <TrialView test={test} sitting={sitting} />}
      {result && <SittingSummary result={result} />}
      {isAsking && (
        <Confirmation
          question="Start over?"
          action="Drop the answers"
          onConfirm={dropSitting}
          onClose={() => setAsking(false)}
        >
          The answers that <bdi>{sitting?.listener}</bdi> has given so far are lost.
        </Confirmation>
      )}
    </section>
  );
}
