import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { SavedDocument } from '../../app/storage/database.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import styles from './RecentDialog.module.css';

interface RecentRowProps {
  saved: SavedDocument;
  isOpen: boolean;
  onOpen(): void;
  onDelete(): void;
}

function describe({ savedAt, editCount, audioBytes }: SavedDocument): string {
  const when = new Date(savedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
  const edits = ['no edits', '1 edit'][editCount] ?? `${editCount} edits`;
  return `${when} · ${edits} · ${Math.max(audioBytes / 1e6, 0.1).toFixed(1)} MB`;
}

export function RecentRow({ saved, isOpen, onOpen, onDelete }: RecentRowProps): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <li className={styles.row}>
      <button className={styles.open} aria-current={isOpen} onClick={onOpen}>
        <bdi>{saved.name}</bdi>
        <small>{describe(saved)}</small>
      </button>
      {isOpen && <span className={styles.current}>Currently open</span>}
      {!isOpen && !isAsking && (
        <IconButton
          icon={Trash2}
          label={`Delete ${saved.name}`}
          help="Remove it from this browser. Your files stay as they are."
          onClick={() => setAsking(true)}
        />
      )}
      {isAsking && (
        <>
          <Button
            className={styles.danger}
            onClick={() => {
              setAsking(false);
              onDelete();
            }}
          >
            Delete for good
          </Button>
          <Button autoFocus onClick={() => setAsking(false)}>
            Keep
          </Button>
        </>
      )}
    </li>
  );
}
