import { ChartColumn, Download, Globe, RotateCcw, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import {
  closeTest,
  saveSite,
  saveTest,
  type OpenTest,
} from '../../../app/compare/listening/open-test.ts';
import { keepResult } from '../../../app/compare/listening/results.ts';
import { goTo } from '../../../app/stores/route.ts';
import { findingsTable } from '../../../experiments/listening/making/findings.ts';
import { Button } from '../../controls/Button.tsx';
import styles from './BlindTests.module.css';
import { Confirmation } from './Confirmation.tsx';
import { TableView } from './results/TableView.tsx';
import { SittingView } from './taking/SittingView.tsx';

/** A test in the app, with what its author can do around it. */
export function TestView({ test }: { test: OpenTest }): ReactNode {
  const { description, host, warnings = [], findings } = test;
  const { standing, toHandIn, trouble } = useStore(host.state);
  const [isAsking, setAsking] = useState(false);
  return (
    <div className={styles.ending}>
      <section className={styles.test} aria-label="Listening test">
        <div className={styles.row}>
          <h2 className={`${styles.title} ${styles.grow}`}>
            <bdi>{description.title}</bdi>
          </h2>
          {standing?.step && (
            <Button
              variant="quiet"
              icon={RotateCcw}
              help="Drop these answers, as for another listener."
              onClick={() => setAsking(true)}
            >
              Start over
            </Button>
          )}
          {toHandIn && (
            <Button icon={RotateCcw} help="Start afresh, in a new order." onClick={host.leave}>
              Take again
            </Button>
          )}
          <Button
            variant={standing ? 'quiet' : 'plain'}
            icon={Download}
            help="One file with all the audio and none of your answers, for others to open, or for phasebrush study serve."
            onClick={() => saveTest(test)}
          >
            Save test
          </Button>
          {!standing && (
            <Button
              icon={Globe}
              help="A zip archive to unpack on any web host. Its listeners save a file and hand it back."
              onClick={() => void saveSite(test)}
            >
              Save as site
            </Button>
          )}
          <Button
            variant="quiet"
            icon={X}
            help={
              trouble
                ? 'The test and its unsaved answers are lost.'
                : 'The test and your answers stay in this browser, to resume later.'
            }
            onClick={closeTest}
          >
            Close test
          </Button>
        </div>
        <SittingView host={host}>
          {toHandIn && description.showsResults && (
            <Button
              icon={ChartColumn}
              help="See this result merged with those of other listeners."
              onClick={() => {
                keepResult(toHandIn);
                goTo('compare', 'results');
              }}
            >
              Go to Results
            </Button>
          )}
        </SittingView>
        {isAsking && (
          <Confirmation
            question="Start over?"
            action="Drop the answers"
            onConfirm={host.leave}
            onClose={() => setAsking(false)}
          >
            The answers that <bdi>{standing?.listener}</bdi> has given so far are lost.
          </Confirmation>
        )}
      </section>
      {!standing && findings && (
        <section className={styles.test} aria-label="For the author">
          <h2 className={styles.title}>For the author</h2>
          <p className={styles.note}>Listeners who open the saved test do not see this.</p>
          {warnings.length > 0 && (
            <ul className={styles.remarks} tabIndex={0}>
              {warnings.map((warning, at) => (
                <li key={at}>{warning}</li>
              ))}
            </ul>
          )}
          <TableView table={findingsTable(findings)} />
        </section>
      )}
    </div>
  );
}
