import type { ReactNode } from 'react';
import { dropGesture, useGesture } from '../../app/tools/gesture.ts';
import { useShortcut } from '../controls/use-shortcut.ts';
import { ChannelChoice, ColourChoice, ScaleChoice } from './DisplayControls.tsx';
import { PHASE_ERROR, SPECTROGRAM } from './pane-kinds.ts';
import { Pane } from './Pane.tsx';
import styles from './Panes.module.css';
import { TimeRuler } from './Rulers.tsx';
import { ZoomButtons } from './ZoomButtons.tsx';

/** The spectrogram above the phase error, on one time axis. */
export function Panes(): ReactNode {
  return (
    <div className={styles.panes}>
      <Pane kind={SPECTROGRAM}>
        <ChannelChoice />
        <ScaleChoice />
        <ColourChoice />
        <span className={styles.divider} />
        <ZoomButtons />
      </Pane>
      <Pane kind={PHASE_ERROR}>
        <span className={styles.legend}>
          <i className={styles.blank} /> too quiet to matter
          <i className={styles.hatched} /> painted in, so no original phase
        </span>
      </Pane>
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
