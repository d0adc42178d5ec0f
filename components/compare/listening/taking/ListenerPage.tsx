import { Tooltip } from 'radix-ui';
import { useEffect, useState, type ReactNode } from 'react';
import type { Host } from '../../../../app/compare/listening/host.ts';
import { siteHost } from '../../../../app/compare/listening/site-host.ts';
import { messageOf } from '../../../../dsp/input-error.ts';
import { titleOf } from '../../../../experiments/listening/result-sets.ts';
import { Button } from '../../../controls/Button.tsx';
import styles from '../BlindTests.module.css';
import { Confirmation } from '../Confirmation.tsx';
import { SittingView } from './SittingView.tsx';

/** All that a listener of a served study or a static site gets: the test, and none of the editor. */
export function ListenerPage(): ReactNode {
  const [host, setHost] = useState<Host>();
  const [notice, setNotice] = useState('Loading the test…');
  const [isAsking, setAsking] = useState(false);
  useEffect(() => {
    siteHost().then(setHost, (thrown) => setNotice(`The test cannot start. ${messageOf(thrown)}`));
  }, []);
  const title = host ? titleOf(host.introduction) : 'Listening test';
  useEffect(() => void (document.title = title), [title]);
  return (
    <Tooltip.Provider delayDuration={600}>
      <main className={styles.alone}>
        <section className={styles.test} aria-label="Listening test">
          <h1 className={styles.title}>
            <bdi>{title}</bdi>
          </h1>
          {!host && <p role="status">{notice}</p>}
          {host && (
            <SittingView host={host}>
              <Button
                variant="quiet"
                help="Start afresh on this device."
                onClick={() => setAsking(true)}
              >
                Next listener
              </Button>
            </SittingView>
          )}
        </section>
        {host && isAsking && (
          <Confirmation
            question="Start for the next listener?"
            action="Start afresh"
            onConfirm={host.leave}
            onClose={() => setAsking(false)}
          >
            {host.state.getState().toHandIn
              ? 'This result is lost unless you have saved it.'
              : 'Your answers stay on the server.'}
          </Confirmation>
        )}
      </main>
    </Tooltip.Provider>
  );
}
