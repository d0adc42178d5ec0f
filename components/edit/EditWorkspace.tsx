import type { ReactNode } from 'react';
import { CursorReadout } from './panes/CursorReadout.tsx';
import { Panes } from './panes/Panes.tsx';
import { SelectionBar } from './selection/SelectionBar.tsx';
import { ToolOptions } from './tools/ToolOptions.tsx';
import { ToolRail } from './tools/ToolRail.tsx';
import { Overview } from '../transport/Overview.tsx';
import { TransportBar } from '../transport/TransportBar.tsx';
import styles from './EditWorkspace.module.css';
import { Hint } from './Hint.tsx';
import { ModeSwitch } from './ModeSwitch.tsx';
import { SidePanel } from './SidePanel.tsx';

export function EditWorkspace(): ReactNode {
  return (
    <div className={styles.workspace}>
      <div className={styles.rail}>
        <ToolRail />
      </div>
      <div className={styles.stage}>
        <div className={styles.options}>
          <ToolOptions />
        </div>
        <div className={styles.options}>
          <SelectionBar otherwise={<Hint />} />
        </div>
        <Overview />
        <div className={styles.panes}>
          <Panes />
        </div>
      </div>
      <div className={styles.side}>
        <div className={styles.mode}>
          <ModeSwitch />
        </div>
        <div className={styles.panel}>
          <SidePanel />
        </div>
      </div>
      <div className={styles.footer}>
        <TransportBar />
        <CursorReadout />
      </div>
    </div>
  );
}
