import { Lightbulb, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import styles from './FirstVisitHint.module.css';

const STORAGE_KEY = 'phasebrush.hintDismissed';

export function FirstVisitHint(): ReactNode {
  const [dismissed, setDismissed] = useState(wasDismissed);
  if (dismissed) return null;
  return (
    <div className={styles.hint}>
      <Lightbulb size={14} aria-hidden />
      <p>
        Paint on the picture to change the sound, and press Space to hear it. Drop your own file
        anywhere.
      </p>
      <IconButton
        icon={X}
        label="Hide the hint"
        onClick={() => {
          setDismissed(true);
          rememberDismissal();
        }}
      />
    </div>
  );
}

function wasDismissed(): boolean {
  try {
    return localStorage.getItem(STORAGE_KEY) !== null;
  } catch {
    return false;
  }
}

function rememberDismissal(): void {
  try {
    localStorage.setItem(STORAGE_KEY, 'yes');
  } catch {
    // Where the browser blocks storage, the hint merely comes back on the next visit.
  }
}
