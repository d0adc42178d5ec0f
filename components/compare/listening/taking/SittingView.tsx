import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { BlindPlayer } from '../../../../app/compare/listening/blind-player.ts';
import type { Host } from '../../../../app/compare/listening/host.ts';
import styles from '../BlindTests.module.css';
import { Ending } from './Ending.tsx';
import { StepView } from './StepView.tsx';
import { Welcome } from './Welcome.tsx';

/** A test from its welcome to its end, where `children` join the buttons. */
export function SittingView({ host, children }: { host: Host; children?: ReactNode }): ReactNode {
  const { standing, toHandIn, trouble } = useStore(host.state);
  const [hasDeclined, setDeclined] = useState(false);
  const [player] = useState(() => new BlindPlayer());
  const isUnderWay = Boolean(standing?.step);
  useEffect(() => () => player.close(), [player, isUnderWay]);
  return (
    <>
      {trouble && (
        <p role="alert" className={styles.warning}>
          {trouble}
        </p>
      )}
      {!standing && hasDeclined && (
        <p role="status" className={styles.prose}>
          You did not agree, so the test has ended and your sitting is deleted.
        </p>
      )}
      {!standing && <Welcome host={host} />}
      {standing?.step && (
        <StepView
          key={`${standing.id} ${standing.step.index}`}
          host={host}
          player={player}
          standing={standing}
          step={standing.step}
          onDecline={() => setDeclined(true)}
        />
      )}
      {standing && !standing.step && (
        <Ending standing={standing} toHandIn={toHandIn}>
          {children}
        </Ending>
      )}
    </>
  );
}
