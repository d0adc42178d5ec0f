import type { ReactNode } from 'react';
import { dropGesture, useGesture } from '../../app/edit/tools/gesture.ts';
import { useShortcut } from '../controls/use-shortcut.ts';
import { SPECTROGRAM } from './panes/pane-kinds.ts';
import { Pane } from './panes/Pane.tsx';
import { TimeRuler } from './panes/Rulers.tsx';
import { SecondPane } from './panes/SecondPane.tsx';
import { PartEdge } from './PartEdge.tsx';
import { PictureMenu } from './PictureMenu.tsx';
import styles from './Stage.module.css';
import { useSecondPane } from './use-parts.ts';

/** The spectrogram above a picture of the user's choice, on one time axis. */
export function Stage(): ReactNode {
  const pane = useSecondPane();
  return (
    <PictureMenu className={styles.stage}>
      <div className={styles.main}>
        <Pane kind={SPECTROGRAM} />
      </div>
      {pane.isOpen && (
        <div className={styles.second} style={{ flexBasis: `${pane.size}%` }}>
          <PartEdge label="Size of the second pane" {...pane} />
          <SecondPane />
        </div>
      )}
      <TimeRuler />
      <GestureWatch />
    </PictureMenu>
  );
}

/** Takes Escape only during a gesture, and leaves it to others the rest of the time. */
function GestureWatch(): ReactNode {
  return useGesture((state) => state.gesture !== null) && <EscapeCancels />;
}

function EscapeCancels(): ReactNode {
  useShortcut('escape', 'Cancel the stroke', dropGesture, { keyOnly: true });
  return null;
}
