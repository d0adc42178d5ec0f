import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  removeSounds,
  renameCondition,
  useDraft,
} from '../../../../app/compare/listening/draft.ts';
import type { TestSound } from '../../../../app/compare/listening/test-sounds.ts';
import { isReference, type GridRow } from '../../../../experiments/listening/making/grid.ts';
import { Button } from '../../../controls/Button.tsx';
import shared from '../BlindTests.module.css';
import styles from './PrepareForm.module.css';
import type { Design } from './use-design.ts';

function describe({ document: { source }, span }: TestSound): string {
  const seconds = (span.end - span.start) / source.sampleRate;
  const { length } = source.channels;
  const layout = ['mono', 'stereo'][length - 1] ?? `${length} channels`;
  return `${seconds.toFixed(2)} s · ${source.sampleRate / 1000} kHz · ${layout}`;
}

/** Items × conditions, with what is missing. */
export function SoundGrid({ design }: { design: Design }): ReactNode {
  const { columns, rows, openFile } = design;
  if (rows.length === 0) return null;
  function removeRow({ files }: GridRow<TestSound>): void {
    if (openFile && files.get(openFile.condition) === openFile)
      useDraft.setState({ withOpenSound: false });
    removeSounds((file) => files.get(file.condition) === file);
  }
  return (
    <div className={styles.scroller} tabIndex={0}>
      <table className={styles.grid} aria-label="Items and conditions">
        <thead>
          <tr>
            <th>Item</th>
            {columns.map((condition) => (
              <th key={condition}>
                {isReference(condition) ? 'Reference' : <Heading name={condition} />}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              <th scope="row">
                <bdi>{row.name}</bdi>
              </th>
              {columns.map((condition) => {
                const sound = row.files.get(condition)?.source;
                return (
                  <td
                    key={condition}
                    className={sound ? shared.note : shared.warning}
                    title={sound?.name}
                  >
                    {sound ? describe(sound) : 'Missing'}
                  </td>
                );
              })}
              <td>
                <Button
                  variant="quiet"
                  icon={X}
                  aria-label={`Remove ${row.name}`}
                  help="Leave this item out of the test."
                  onClick={() => removeRow(row)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Heading({ name }: { name: string }): ReactNode {
  return (
    <div className={styles.heading}>
      <input
        className={shared.text}
        aria-label={`Name of ${name}`}
        defaultValue={name}
        maxLength={80}
        onBlur={({ target }) => renameCondition(name, target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
      <Button
        variant="quiet"
        icon={X}
        aria-label={`Leave out ${name}`}
        help="Remove this condition and its files from the test."
        onClick={() => removeSounds(({ condition }) => condition === name)}
      />
    </div>
  );
}
