import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismiss, useNotices, type Notice } from '../../app/stores/notices.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import styles from './Notices.module.css';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };

/** Older notices wait behind these, so that the page stays in sight. */
const MOST_SHOWN = 3;

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <section aria-label="Messages" aria-live="polite">
      {notices.slice(-MOST_SHOWN).map((notice) => (
        <NoticeCard key={notice.id} {...notice} />
      ))}
    </section>
  );
}

function NoticeCard({ id, severity, text, action }: Notice): ReactNode {
  const Icon = ICONS[severity];
  return (
    <div
      className={styles.notice}
      data-severity={severity}
      role={severity === 'info' ? undefined : 'alert'}
    >
      <Icon size={16} aria-hidden />
      <div className={styles.body}>
        <p>{text}</p>
        {action && (
          <Button
            onClick={() => {
              dismiss(id);
              action.run();
            }}
          >
            {action.label}
          </Button>
        )}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
    </div>
  );
}
