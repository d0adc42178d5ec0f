import type { ReactNode } from 'react';
import { ChannelChoice, ColourChoice, ScaleChoice } from './DisplayControls.tsx';
import styles from './ViewControls.module.css';
import { ZoomButtons } from './ZoomButtons.tsx';

/** What the panes show, and how closely. */
export function ViewControls(): ReactNode {
  return (
    <div className={styles.controls}>
      <ChannelChoice />
      <ScaleChoice />
      <ColourChoice />
      <ZoomButtons />
    </div>
  );
}
