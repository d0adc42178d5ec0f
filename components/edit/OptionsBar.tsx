import { ScanEye, Settings2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSelection } from '../../app/edit/selection/selection.ts';
import { SELECT_TOOLS } from '../../app/edit/tools/select/index.ts';
import { useToolbox } from '../../app/edit/tools/toolbox.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { Popover } from '../controls/Popover.tsx';
import { PHONE, useMedia } from '../controls/use-media.ts';
import styles from './OptionsBar.module.css';
import { ViewControls } from './panes/ViewControls.tsx';
import { SelectionBar } from './selection/SelectionBar.tsx';
import { ToolOptions } from './tools/ToolOptions.tsx';

/** One row of fixed height, so that a change of tool or selection never moves the picture. */
export function OptionsBar(): ReactNode {
  const tool = useToolbox((state) => state.tool);
  const isSelected = useSelection(({ drawn }) => drawn !== null);
  const isPhone = useMedia(PHONE);
  const isNarrow = useMedia('(width < 1000px)');
  const isWide = useMedia('(width >= 1600px)');
  const hasSelectionBar = isSelected || SELECT_TOOLS.includes(tool);
  const isCrowded = isPhone || (hasSelectionBar && (isSelected || isNarrow) && !isWide);
  const inSight = hasSelectionBar && isNarrow ? 0 : 1;
  const shownCount = isCrowded ? inSight : isNarrow ? 2 : Infinity;
  return (
    <div className={styles.bar}>
      <ToolOptions count={shownCount} />
      {tool.options.length > shownCount && (
        <Popover
          label={`Options of ${tool.label}`}
          align="start"
          trigger={
            <IconButton icon={Settings2} label="More options" help="The tool’s other options." />
          }
        >
          <ToolOptions from={shownCount} />
        </Popover>
      )}
      <SelectionBar />
      <ViewGroup isFolded={isNarrow} />
    </div>
  );
}

/** Folded controls stay mounted, since they bind the keys of the view. */
function ViewGroup({ isFolded }: { isFolded: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <div className={styles.view} role="group" aria-label="View">
      {isFolded && (
        <IconButton
          icon={ScanEye}
          label="View"
          help="The scale, the colours and the zoom."
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
      )}
      <div className={isFolded ? styles.unfolded : undefined} hidden={isFolded && !isOpen}>
        <ViewControls />
      </div>
    </div>
  );
}
