import type { ReactNode } from 'react';
import { useNotices } from '../../app/stores/notices.ts';
import { NoticeCard } from './NoticeCard.tsx';
import { ShortcutList } from './ShortcutList.tsx';
import styles from './StatusBar.module.css';

/** Older notices wait behind these, so that each stays readable. */
const MOST_SHOWN = 3;

/** Notices have a strip of their own, so that they neither move nor cover the work. */
export function StatusBar(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <footer className={styles.bar}>
      {notices.length === 0 && <p className={styles.idle}>Your sounds stay on this device.</p>}
      <section className={styles.notices} aria-label="Messages" aria-live="polite">
        {notices.slice(-MOST_SHOWN).map((notice) => (
          <NoticeCard key={notice.id} {...notice} />
        ))}
      </section>
      <ShortcutList />
    </footer>
  );
}
