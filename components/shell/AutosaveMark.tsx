import { Check, Ellipsis, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAutosave } from '../../app/storage/autosave.ts';
import styles from './AutosaveMark.module.css';

const MARKS = {
  saving: { Icon: Ellipsis, label: 'Autosaving', help: 'Your work is being kept in this browser.' },
  saved: { Icon: Check, label: 'Autosaved', help: 'Your work is kept in this browser.' },
  failed: {
    Icon: TriangleAlert,
    label: 'Not autosaved',
    help: 'The browser’s storage is full or unavailable. Save a project file from Export.',
  },
};

export function AutosaveMark(): ReactNode {
  const status = useAutosave((state) => state.status);
  if (status === 'untouched') return <span className={styles.mark} />;
  const { Icon, label, help } = MARKS[status];
  return (
    <span className={styles.mark} data-status={status} role="img" aria-label={label} title={help}>
      <Icon size={14} aria-hidden />
      {status === 'failed' && label}
    </span>
  );
}
