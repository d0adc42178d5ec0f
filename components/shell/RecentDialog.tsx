import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useAutosave } from '../../app/storage/autosave.ts';
import {
  causeOfStorageFault,
  listDocuments,
  type SavedDocument,
} from '../../app/storage/database.ts';
import { deleteRecent, openRecent } from '../../app/storage/recent.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { Dialog } from '../controls/Dialog.tsx';
import styles from './RecentDialog.module.css';
import { RecentRow } from './RecentRow.tsx';

export function RecentDialog({ onClose }: { onClose(): void }): ReactNode {
  const { id: openId, status } = useAutosave();
  const [documents, setDocuments] = useState<SavedDocument[] | null>(null);
  const [fault, setFault] = useState<string | null>(null);
  const list = useRef<HTMLUListElement>(null);

  useEffect(() => {
    listDocuments().then(setDocuments, (thrown) => setFault(causeOfStorageFault(thrown)));
  }, [status]);

  async function remove(saved: SavedDocument): Promise<void> {
    list.current?.focus(); // The button that has the focus is about to go.
    try {
      await deleteRecent(saved);
      setFault(null);
      setDocuments(await listDocuments());
    } catch (thrown) {
      setFault(`Could not delete “${saved.name}”. ${messageOf(thrown)}`);
    }
  }

  return (
    <Dialog title="Recent documents" onClose={onClose}>
      <ul ref={list} className={styles.list} tabIndex={-1}>
        {documents?.map((saved) => (
          <RecentRow
            key={saved.id}
            saved={saved}
            isOpen={saved.id === openId}
            onOpen={() => {
              onClose();
              void openRecent(saved);
            }}
            onDelete={() => void remove(saved)}
          />
        ))}
      </ul>
      {documents?.length === 0 && <p>Nothing yet. What you open or edit appears here.</p>}
      {fault && (
        <p className={styles.fault} role="alert">
          {fault}
        </p>
      )}
      <p className={styles.note}>
        These are kept in this browser only, and go when its site data is cleared. To keep one for
        good, save it as a project from Export.
      </p>
    </Dialog>
  );
}
