import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { cancelRebuild, resumeRebuild } from '../../app/engine/rebuild.ts';
import { useOpening } from '../../app/files/open.ts';
import { useResult, type ResultState } from '../../app/stores/result.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Popover } from '../controls/Popover.tsx';
import { useActions } from '../controls/use-actions.ts';
import { formatDecibels } from '../quantities.ts';
import styles from './ErrorStatus.module.css';

/** An error under this is the rounding of 32-bit samples, and its figure would say nothing. */
const EXACT_DB = -120;

const ACTIONS = {
  rebuilding: {
    label: 'Stop',
    command: 'Stop rebuilding',
    help: 'Stop rebuilding. Your edits stay.',
    run: cancelRebuild,
  },
  cancelled: {
    label: 'Resume',
    command: 'Resume rebuilding',
    help: 'Rebuild what is still missing.',
    run: resumeRebuild,
  },
  failed: {
    label: 'Try again',
    command: 'Try rebuilding again',
    help: 'Start the rebuild again.',
    run: resumeRebuild,
  },
  settled: null,
};

/** E, how far the rebuild has come, and the way to stop it. */
export function ErrorStatus(): ReactNode {
  const result = useResult();
  return (
    <div className={styles.status} data-status={result.status}>
      <div className={styles.row}>
        <h2>Reconstruction error</h2>
        <Explanation />
      </div>
      <div className={styles.row}>
        <Figure />
      </div>
      <p className={styles.stage}>{stageOf(result)}</p>
      <progress className={styles.progress} aria-label="Rebuilt so far" value={result.progress} />
    </div>
  );
}

/** The same in one line, for the status bar. */
export function ErrorLine(): ReactNode {
  const result = useResult();
  return (
    <div
      className={`${styles.status} ${styles.line}`}
      data-status={result.status}
      title={stageOf(result)}
    >
      {(result.status === 'cancelled' || result.status === 'failed') && (
        <p className={styles.stage}>{stageOf(result)}</p>
      )}
      <Figure />
      <Explanation />
      <progress className={styles.progress} aria-label="Rebuilt so far" value={result.progress} />
    </div>
  );
}

function Figure(): ReactNode {
  const result = useResult();
  const isOpening = useOpening(({ name }) => name !== null);
  const action = ACTIONS[result.status];
  const offered = action && { ...action, label: action.command };
  useActions(offered ? [offered] : []);
  return (
    <>
      <p
        role="status"
        className={styles.figure}
        aria-label="Reconstruction error"
        aria-busy={isOpening || result.status !== 'settled'}
      >
        {isExact(result) ? (
          'Exact result'
        ) : (
          <>
            <var>E</var> {figureOf(result)}
          </>
        )}
      </p>
      {action && (
        <Button className={styles.action} help={action.help} onClick={() => action.run()}>
          {action.label}
        </Button>
      )}
    </>
  );
}

function Explanation(): ReactNode {
  return (
    <Popover label="What E means" trigger={<IconButton icon={CircleHelp} label="What E means" />}>
      <p>
        Lab rebuilds the sound from the picture, with a new phase, and Repair only what you edit. E,
        the spectral convergence, tells how far the result’s own spectrogram lies from the picture.
        Lower is better.
      </p>
      <p className={styles.formula}>E = 20 log₁₀ (‖target − rebuilt‖ / ‖target‖)</p>
      <p>
        −20 dB means that the magnitudes are off by a tenth, and −40 dB by a hundredth. An exact
        result differs by rounding at most.
      </p>
    </Popover>
  );
}

function isExact({ status, errorDb }: ResultState): boolean {
  return status !== 'failed' && errorDb !== null && errorDb < EXACT_DB;
}

function figureOf({ status, errorDb }: ResultState): string {
  if (errorDb !== null && status !== 'failed') return formatDecibels(errorDb);
  return status === 'settled' ? 'n/a' : '…';
}

function stageOf({ status, progress, seconds, errorDb }: ResultState): string {
  const percent = `${Math.floor(progress * 100)}%`;
  const time = `${seconds.toFixed(2)} s`;
  if (status === 'rebuilding')
    return progress > 0 ? `Rebuilding, ${percent} after ${time}` : 'Rebuilding…';
  if (status === 'cancelled') return `Stopped at ${percent}: the result is incomplete`;
  if (status === 'failed') return 'The rebuild failed';
  if (errorDb === null) return 'Silence has no error to measure';
  return errorDb < EXACT_DB ? 'No phase had to be guessed' : `Rebuilt in ${time}`;
}
