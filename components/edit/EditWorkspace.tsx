import { Minimize2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { togglePictureOnly, useLayout } from '../../app/stores/layout.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { useMedia } from '../controls/use-media.ts';
import { Overview } from '../transport/Overview.tsx';
import { TransportBar } from '../transport/TransportBar.tsx';
import { Audition } from './audition/Audition.tsx';
import styles from './EditWorkspace.module.css';
import { LayoutButtons, PICTURE_ONLY_KEY } from './LayoutButtons.tsx';
import { OptionsBar } from './OptionsBar.tsx';
import { Meters } from './panes/Meters.tsx';
import { PartEdge } from './PartEdge.tsx';
import { SidePanel } from './SidePanel.tsx';
import { Stage } from './Stage.tsx';
import { ToolBar } from './tools/ToolBar.tsx';
import { usePanel } from './use-parts.ts';

/** What is put away stays mounted, so that its keys and its actions go on working. */
export function EditWorkspace(): ReactNode {
  const isPictureOnly = useLayout((layout) => layout.isPictureOnly);
  const hasRoomForMeters = useMedia('(width >= 900px)');
  return (
    <div className={styles.workspace}>
      <div className={styles.bars} hidden={isPictureOnly}>
        <ToolBar />
        <OptionsBar />
      </div>
      <div className={styles.middle}>
        <Stage />
        <Audition />
        <Side>
          <SidePanel withMeters={!hasRoomForMeters} />
        </Side>
        {isPictureOnly && (
          <IconButton
            className={styles.back}
            variant="plain"
            icon={Minimize2}
            label="Show the controls"
            shortcut={PICTURE_ONLY_KEY}
            onClick={togglePictureOnly}
          />
        )}
      </div>
      <div className={styles.footer} hidden={isPictureOnly}>
        <TransportBar />
        <div className={styles.overview}>
          <Overview />
        </div>
        {hasRoomForMeters && <Meters />}
        <div className={styles.buttons} role="group" aria-label="Layout">
          <LayoutButtons />
        </div>
      </div>
    </div>
  );
}

function Side({ children }: { children: ReactNode }): ReactNode {
  const panel = usePanel();
  const flexBasis = panel.part === 'panel' ? panel.size : `${panel.size}%`;
  return (
    <div className={styles.side} style={{ flexBasis }} hidden={!panel.isOpen}>
      <PartEdge label="Size of the side panel" {...panel} />
      <div className={styles.panel}>{children}</div>
    </div>
  );
}
