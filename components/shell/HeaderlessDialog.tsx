import type { ReactNode } from 'react';
import { create } from 'zustand';
import { askAboutLayout } from '../../app/files/headerless.ts';
import { openHeaderless } from '../../app/files/open.ts';
import { HIGHEST_RATE, MOST_CHANNELS } from '../../formats/audio/faults.ts';
import { HEADERLESS_ENCODINGS, type HeaderlessLayout } from '../../formats/audio/headerless.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import styles from './ExportDialog.module.css';

const ENCODING_CHOICES = Object.entries(HEADERLESS_ENCODINGS).map(([name, { label }]) => ({
  value: name as HeaderlessLayout['encoding'],
  label,
}));

/** Kept from one file to the next, as those of a corpus are alike. */
const useLayout = create<Required<HeaderlessLayout>>(() => ({
  encoding: 's16le',
  sampleRate: 16000,
  channelCount: 1,
  offset: 0,
}));

export function HeaderlessDialog({ file }: { file: File }): ReactNode {
  const { encoding, sampleRate, channelCount, offset } = useLayout();
  const bytesPerSecond = HEADERLESS_ENCODINGS[encoding].encoding.bytes * channelCount * sampleRate;
  const seconds = Math.max(file.size - offset, 0) / bytesPerSecond;
  const close = (): void => askAboutLayout(null);

  function open(): void {
    void openHeaderless(file, useLayout.getState());
    close();
  }

  return (
    <Dialog title="Open headerless PCM" onClose={close}>
      <div className={styles.form}>
        <p>
          “{file.name}” does not say how its samples are stored. A wrong layout sounds like loud
          noise.
        </p>
        <Select
          label="Encoding"
          help="How each sample is stored. Most files from a PC are 16-bit and little-endian."
          options={ENCODING_CHOICES}
          value={encoding}
          onChange={(chosen) => useLayout.setState({ encoding: chosen })}
        />
        <NumberField
          label="Sample rate"
          help="Speech corpora often use 8000 or 16000 Hz, and music 44100 or 48000 Hz."
          unit="Hz"
          min={1}
          max={HIGHEST_RATE}
          value={sampleRate}
          onChange={(value) => useLayout.setState({ sampleRate: value })}
        />
        <NumberField
          label="Channels"
          help="The channels take turns, one sample each."
          min={1}
          max={MOST_CHANNELS}
          value={channelCount}
          onChange={(value) => useLayout.setState({ channelCount: value })}
        />
        <NumberField
          label="Skip"
          help="The size of any header before the first sample."
          unit="bytes"
          min={0}
          max={file.size}
          value={offset}
          onChange={(value) => useLayout.setState({ offset: value })}
        />
        <p role="status">With this layout it lasts {seconds.toFixed(2)} s.</p>
        <div className={styles.actions}>
          <Button onClick={close}>Cancel</Button>
          <Button variant="primary" onClick={open}>
            Open
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
