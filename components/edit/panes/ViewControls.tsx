import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../controls/IconButton.tsx';
import { Popover } from '../../controls/Popover.tsx';
import { useActions } from '../../controls/use-actions.ts';
import { ChannelChoice, ScaleChoice } from './DisplayControls.tsx';
import { VIEW_ACTIONS } from './view-actions.ts';
import styles from './ViewControls.module.css';
import { ViewOptions } from './ViewOptions.tsx';
import { ZoomButtons } from './ZoomButtons.tsx';

/** What the panes show, and how closely. */
export function ViewControls(): ReactNode {
  useActions(VIEW_ACTIONS);
  const help = 'The waveform, the spectrum, the colours, and in Repair the resolution.';
  return (
    <div className={styles.controls}>
      <ChannelChoice />
      <ScaleChoice />
      <Popover
        label="View options"
        trigger={<IconButton icon={Eye} label="View options" help={help} />}
      >
        <ViewOptions />
      </Popover>
      <ZoomButtons />
    </div>
  );
}
