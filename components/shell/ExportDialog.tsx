import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { exportSound } from '../../app/files/export.ts';
import { selectedSeconds } from '../../app/edit/selection/selection.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { Select } from '../controls/Select.tsx';
import { FORMATS } from './export-formats.ts';
import styles from './ExportDialog.module.css';

type FormatName = keyof typeof FORMATS;

const FORMAT_CHOICES = Object.entries(FORMATS).map(([name, { label, detail }]) => ({
  value: name as FormatName,
  label,
  help: detail,
}));

/** Kept from one export to the next. */
const useChoices = create<{ format: FormatName; best: boolean }>(() => ({
  format: 'wav24',
  best: false,
}));

export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { format, best } = useChoices();
  const [range] = useState(selectedSeconds);
  const [part, setPart] = useState(range ? 'selection' : 'whole');
  const parts = [{ value: 'whole', label: 'Whole sound' }];
  if (range) parts.push({ value: 'selection', label: 'Selection' });

  function save(): void {
    void exportSound({ ...FORMATS[format], best, range: part === 'selection' ? range : null });
    onClose();
  }

  return (
    <Dialog title="Export sound" onClose={onClose}>
      <div className={styles.form}>
        <Select
          label="Format"
          help="FLAC holds the same samples as WAV of that depth, in less space."
          options={FORMAT_CHOICES}
          value={format}
          onChange={(chosen) => useChoices.setState({ format: chosen })}
        />
        <Select
          label="Part"
          help="All of the sound, or the time that the selection spans."
          options={parts}
          value={part}
          onChange={(chosen) => setPart(chosen)}
        />
        <p>
          {range
            ? `The selection runs from ${range.startSeconds.toFixed(3)} to ${range.endSeconds.toFixed(3)} s, and is saved with all its frequencies.`
            : 'To save only a part, select it first.'}
        </p>
        <Checkbox
          label="Rebuild with Best, for the lowest error"
          help="Slower. Only the file changes: the page keeps its algorithm."
          checked={best}
          onChange={(checked) => useChoices.setState({ best: checked })}
        />
        <div className={styles.actions}>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" onClick={save}>
            Save
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
