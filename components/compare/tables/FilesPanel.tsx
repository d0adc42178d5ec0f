import { AudioLines, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { addFiles, addSamples, clearTable, removeFile } from '../../../app/compare/tables/files.ts';
import { useTables } from '../../../app/compare/tables/store.ts';
import { EXCERPT_SECONDS } from '../../../experiments/tables/cells.ts';
import { Button } from '../../controls/Button.tsx';
import { FilesButton } from '../../controls/FilesButton.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { formatDuration } from '../../quantities.ts';
import styles from './FilesPanel.module.css';

export function FilesPanel(): ReactNode {
  const { files, arriving } = useTables();
  return (
    <aside className={styles.panel} aria-label="Files in the table">
      <Button
        icon={AudioLines}
        variant={files.length === 0 ? 'primary' : 'plain'}
        help="Fill the table from the sample recordings."
        disabled={arriving > 0}
        onClick={addSamples}
      >
        Add the samples
      </Button>
      <FilesButton
        help="Choose sounds to measure. They stay on this device."
        inputLabel="Files for the table"
        onFiles={addFiles}
      >
        Add files
      </FilesButton>
      {files.length === 0 && (
        <p>Or drop sounds anywhere on this page. The table fills in at once.</p>
      )}
      <ul>
        {files.map(({ id, name, excerpt }) => (
          <li key={id}>
            <bdi title={name}>{name}</bdi>
            <small>
              {excerpt
                ? `${formatDuration(excerpt.channels[0].length / excerpt.sampleRate)} · ${excerpt.sampleRate / 1000} kHz`
                : `Left out: no sound in the first ${EXCERPT_SECONDS} s`}
            </small>
            <IconButton
              icon={X}
              label={`Remove ${name}`}
              help="Take this file out of the means."
              onClick={() => removeFile(id)}
            />
          </li>
        ))}
      </ul>
      {files.length > 0 && (
        <Button variant="quiet" help="Remove every file and its figures." onClick={clearTable}>
          Remove all
        </Button>
      )}
    </aside>
  );
}
