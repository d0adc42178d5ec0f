import { useState, type ReactNode } from 'react';
import { openArray } from '../../app/files/arrays.ts';
import { dismissArray, type PendingArray } from '../../app/files/pending-array.ts';
import { hopRange } from '../../dsp/transform/hops.ts';
import {
  ARRAY_RATES,
  type ArrayDescription,
  type ArrayScale,
} from '../../document/arrays/npy-import.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { WINDOW_NAMES } from '../../dsp/transform/settings.ts';
import { WINDOWS } from '../../dsp/transform/windows.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import styles from './ArrayForm.module.css';

const SCALES: { value: ArrayScale; label: string }[] = [
  { value: 'magnitude', label: 'Magnitude' },
  { value: 'power', label: 'Power' },
  { value: 'db', label: 'dB' },
];

/** Asks for what a .npy file does not say. It suggests the defaults of librosa. */
export function ArrayForm({ array }: { array: PendingArray }): ReactNode {
  const { file, channelCount, bins, frames, fftSize, isComplex } = array;
  const [description, setDescription] = useState<ArrayDescription>({
    sampleRate: 22050,
    hop: fftSize / 4,
    window: 'hann',
    scale: 'magnitude',
  });
  const [fault, setFault] = useState<string | null>(null);
  const [isReading, setReading] = useState(false);
  const { sampleRate, hop, window, scale } = description;

  function change(part: Partial<ArrayDescription>): void {
    setDescription({ ...description, ...part });
    setFault(null);
  }

  function open(): void {
    setReading(true);
    openArray(file, description)
      .catch((thrown) => setFault(messageOf(thrown)))
      .finally(() => setReading(false));
  }

  return (
    <Dialog title="Open an array" onClose={dismissArray}>
      <div className={styles.form}>
        <p>
          “{file.name}” has {channelCount > 1 && `${channelCount} channels of `}
          {bins} bins by {frames} frames, so its FFT size is {fftSize}. Say how it was made.
        </p>
        <NumberField
          label="Sample rate"
          help="The rate of the sound that was analysed: sr in librosa."
          unit="Hz"
          {...ARRAY_RATES}
          value={sampleRate}
          onChange={(rate) => change({ sampleRate: rate })}
        />
        <NumberField
          label="Hop"
          help="Samples from one frame to the next: hop_length in librosa."
          unit="samples"
          {...hopRange({ window: 'hann', fftSize })}
          value={hop}
          onChange={(samples) => change({ hop: samples })}
        />
        <Select
          label="Window"
          help="The window of the analysis, as long as the FFT."
          options={WINDOW_NAMES.map((value) => ({ value, label: WINDOWS[value].label }))}
          value={window}
          onChange={(name) => change({ window: name })}
        />
        {!isComplex && (
          <Select
            label="Scale"
            help="Whether the values are magnitudes, their squares, or 20·log10 of them."
            options={SCALES}
            value={scale}
            onChange={(chosen) => change({ scale: chosen })}
          />
        )}
        {fault ? (
          <p role="alert" className={styles.fault}>
            {fault}
          </p>
        ) : (
          <p>The sound will last {(((frames - 1) * hop) / sampleRate).toFixed(2)} s.</p>
        )}
        <div className={styles.actions}>
          <Button onClick={dismissArray}>Cancel</Button>
          <Button variant="primary" disabled={isReading} onClick={open}>
            Open
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
