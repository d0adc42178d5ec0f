import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { dismiss, type Notice } from '../../app/stores/notices.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import styles from './NoticeCard.module.css';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };

const READING_MS = 12_000;

/** Plain information fades unless it is pointed at. A fault or an offer stays until dismissed. */
export function NoticeCard({ id, severity, text, action }: Notice): ReactNode {
  const [isHeld, setHeld] = useState(false);
  const fades = severity === 'info' && !action && !isHeld;
  useEffect(() => {
    if (!fades) return;
    const timer = setTimeout(() => dismiss(id), READING_MS);
    return () => clearTimeout(timer);
  }, [id, fades]);

  const Icon = ICONS[severity];
  return (
    <div
      className={styles.notice}
      style={{ animationDuration: fades ? `${READING_MS}ms` : undefined }}
      data-severity={severity}
      data-fades={fades}
      role={severity === 'info' ? undefined : 'alert'}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      <Icon size={16} aria-hidden />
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
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
    </div>
  );
}
