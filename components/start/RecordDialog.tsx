import { Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { endTake, useTake } from '../../app/recording/take.ts';
import { toDb } from '../../dsp/decibels.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { clockTime } from '../transport/clock-time.ts';
import styles from './Start.module.css';

/** Closing it by any way but Discard keeps the recording. */
export function RecordDialog(): ReactNode {
  const { stage, seconds, peak } = useTake();
  if (stage === 'idle') return null;
  const isRecording = stage === 'recording';
  return (
    <Dialog title="Record" onClose={() => endTake(isRecording)}>
      <div className={styles.form}>
        <p>{isRecording ? 'Recording. It stays on this device.' : 'Waiting for the microphone…'}</p>
        <div className={styles.clock} role="timer" aria-label="Recorded">
          {clockTime(seconds).slice(0, -2)}
        </div>
        <meter
          aria-label="Input level"
          min={-60}
          max={0}
          high={-3}
          optimum={-20}
          value={Math.max(toDb(peak), -60)}
        />
        <div className={styles.actions}>
          <Button onClick={() => endTake(false)}>Discard</Button>
          <Button
            variant="primary"
            icon={Square}
            disabled={!isRecording}
            onClick={() => endTake(true)}
          >
            Stop and open
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
