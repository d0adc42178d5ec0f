import { groups } from 'd3';
import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tool } from '../../../app/edit/tools/tool.ts';
import { chooseTool, growBrush, shrinkBrush, useToolbox } from '../../../app/edit/tools/toolbox.ts';
import { TOOLS } from '../../../app/edit/tools/tools.ts';
import { Button } from '../../controls/Button.tsx';
import { Menu } from '../../controls/Menu.tsx';
import { useActions } from '../../controls/use-actions.ts';
import { useMedia } from '../../controls/use-media.ts';
import { useShortcut } from '../../controls/use-shortcut.ts';
import styles from './ToolBar.module.css';

const GROUPS = groups(TOOLS, (tool) => tool.group);

const ACTIONS = TOOLS.map((tool) => ({
  label: `${tool.label} tool`,
  help: tool.help,
  keys: [tool.shortcut],
  run: () => chooseTool(tool),
}));

/** A narrow bar shows what a repair needs, and the tool in hand. */
const FEW = ['Erase', 'Heal', 'Rectangle', 'Pan'];

export function ToolBar(): ReactNode {
  useActions(ACTIONS);
  useShortcut('[', 'Make the brush smaller', shrinkBrush);
  useShortcut(']', 'Make the brush larger', growBrush);
  const isNarrow = useMedia('(width < 600px), (width < 1000px) and (height < 600px)');
  return (
    <div className={styles.bar} role="group" aria-label="Tools">
      {isNarrow ? (
        <FewTools />
      ) : (
        GROUPS.map(([group, tools]) => (
          <div key={group} className={styles.group} role="group" aria-label={`${group} tools`}>
            {tools.map((tool) => (
              <ToolButton key={tool.label} tool={tool} />
            ))}
          </div>
        ))
      )}
    </div>
  );
}

function FewTools(): ReactNode {
  const inHand = useToolbox((state) => state.tool);
  const spare = FEW.includes(inHand.label) ? TOOLS[1] : inHand;
  return (
    <div className={styles.few}>
      {[...TOOLS.filter(({ label }) => FEW.includes(label)), spare].map((tool) => (
        <ToolButton key={tool.label} tool={tool} />
      ))}
      <Menu
        trigger={
          <Button className={styles.tool} variant="quiet" icon={Ellipsis}>
            All tools
          </Button>
        }
        groups={GROUPS.map(([label, tools]) => ({
          label,
          items: tools.map((tool) => ({ label: tool.label, onSelect: () => chooseTool(tool) })),
        }))}
      />
    </div>
  );
}

function ToolButton({ tool }: { tool: Tool }): ReactNode {
  const inHand = useToolbox((state) => state.tool === tool);
  return (
    <Button
      className={styles.tool}
      variant="quiet"
      icon={tool.icon}
      help={tool.help}
      shortcut={tool.shortcut}
      pressed={inHand}
      onClick={() => chooseTool(tool)}
    >
      {tool.label}
    </Button>
  );
}
