import type { ReactNode } from 'react';
import { useOvershoot } from '../../app/files/export-overshoot.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { formatDecibels } from '../quantities.ts';
import styles from './ExportDialog.module.css';

/** Asks what an integer file should do with peaks that it cannot hold. */
export function OvershootDialog({ onCancel }: { onCancel(): void }): ReactNode {
  const { question } = useOvershoot();
  if (!question) return null;
  const { samples, peakDb, safeGainDb, answer } = question;
  const count = samples === 1 ? '1 sample' : `${samples.toLocaleString('en')} samples`;
  return (
    <Dialog title="Too loud for this format" onClose={onCancel}>
      <div className={styles.form}>
        <p role="alert">
          The sound peaks {peakDb < 0.05 ? 'just' : formatDecibels(peakDb)} over full scale, so{' '}
          {count} would be clipped. Your choice changes only the file.
        </p>
        <div className={styles.actions}>
          <Button
            variant="primary"
            title="Turns the whole file down, until its peak just fits."
            onClick={() => answer('lower')}
          >
            Lower by {formatDecibels(-safeGainDb)}
          </Button>
          <Button title="A 32-bit float WAV file keeps every peak." onClick={() => answer('float')}>
            Save as float
          </Button>
          <Button title="Keeps the level, and cuts the peaks off." onClick={() => answer('clip')}>
            Clip the peaks
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
