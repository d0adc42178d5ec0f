import type { ReactNode } from 'react';
import { useLayout } from '../../app/stores/layout.ts';
import { useNotices } from '../../app/stores/notices.ts';
import { NoticeCard } from './NoticeCard.tsx';
import { ShortcutList } from './ShortcutList.tsx';
import styles from './StatusBar.module.css';
import type { Workspace } from './workspaces.ts';

/** Older notices wait behind these, so that each stays readable. */
const MOST_SHOWN = 3;

/** Notices have a strip of their own, so that they neither move nor cover the work. */
export function StatusBar({
  Idle = Privacy,
  Status,
}: Pick<Workspace, 'Idle' | 'Status'>): ReactNode {
  const notices = useNotices((state) => state.notices);
  const isPictureOnly = useLayout((layout) => layout.isPictureOnly);
  return (
    <footer className={styles.bar} data-floating={isPictureOnly || undefined}>
      {notices.length === 0 && <Idle />}
      <section className={styles.notices} aria-label="Messages" aria-live="polite">
        {notices.slice(-MOST_SHOWN).map((notice) => (
          <NoticeCard key={notice.id} {...notice} />
        ))}
      </section>
      {Status && <Status />}
      <ShortcutList />
    </footer>
  );
}

function Privacy(): ReactNode {
  return <p className={styles.idle}>Your sounds stay on this device.</p>;
}
