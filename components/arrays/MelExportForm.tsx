import { useState, type ReactNode } from 'react';
import { exportMagnitudes } from '../../app/files/arrays.ts';
import { dismissMelExport } from '../../app/files/pending-array.ts';
import { useDocument } from '../../app/stores/document.ts';
import type { ExportOptions } from '../../document/arrays/export-frames.ts';
import { MEL_BANDS_RANGE } from '../../document/settings.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import styles from './ArrayForm.module.css';
import { BandOptions } from './BandOptions.tsx';
import { choicesOf, SCALE_CHOICES } from './fields.ts';

/** It starts from the defaults of `librosa.feature.melspectrogram`. */
export function MelExportForm(): ReactNode {
  const sampleRate = useDocument(({ document }) => document?.source.sampleRate);
  const [options, setOptions] = useState<ExportOptions>({});
  const { mel = 'slaney', melBands = 128, scale = 'power' } = options;
  const change = (part: ExportOptions): void => setOptions({ ...options, ...part });

  function save(): void {
    void exportMagnitudes({ ...options, mel, melBands, scale });
    dismissMelExport();
  }

  return (
    <Dialog title="Export mel bands" onClose={dismissMelExport}>
      <div className={styles.form}>
        <p>The edited magnitudes, on the document’s transform, as a .npy file.</p>
        <NumberField
          label="Bands"
          help="n_mels: the number of rows."
          {...MEL_BANDS_RANGE}
          value={melBands}
          onChange={(count) => change({ melBands: count })}
        />
        <Select
          label="Mel scale"
          help="librosa uses Slaney’s unless told otherwise, and torchaudio that of HTK."
          options={choicesOf({ slaney: 'Slaney', htk: 'HTK' })}
          value={mel}
          onChange={(name) => change({ mel: name })}
        />
        <BandOptions shown={{ ...options, sampleRate }} onChange={change} />
        <Select
          label="Scale"
          help="The bands are sums of power for Power and its dB, and else of magnitudes."
          options={SCALE_CHOICES}
          value={scale}
          onChange={(chosen) => change({ scale: chosen })}
        />
        <div className={styles.actions}>
          <Button onClick={dismissMelExport}>Cancel</Button>
          <Button variant="primary" onClick={save}>
            Export
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
