import type { ReactNode } from 'react';
import { dropGesture, useGesture } from '../../../app/edit/tools/gesture.ts';
import { useShortcut } from '../../controls/use-shortcut.ts';
import { SPECTROGRAM } from './pane-kinds.ts';
import { Pane } from './Pane.tsx';
import { ViewControls } from './ViewControls.tsx';
import styles from './Panes.module.css';
import { TimeRuler } from './Rulers.tsx';
import { SecondPane } from './SecondPane.tsx';

/** The spectrogram above a picture of the user's choice, on one time axis. */
export function Panes(): ReactNode {
  return (
    <div className={styles.panes}>
      <Pane kind={SPECTROGRAM}>
        <ViewControls />
      </Pane>
      <SecondPane />
      <TimeRuler />
      <GestureWatch />
    </div>
  );
}

/** Takes Escape only during a gesture, and leaves it to others the rest of the time. */
function GestureWatch(): ReactNode {
  return useGesture((state) => state.gesture !== null) && <EscapeCancels />;
}

function EscapeCancels(): ReactNode {
  useShortcut('escape', 'Cancel the stroke', dropGesture);
  return null;
}
