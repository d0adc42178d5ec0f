import { groups } from 'd3';
import type { ReactNode } from 'react';
import type { Tool } from '../../../app/edit/tools/tool.ts';
import { chooseTool, growBrush, shrinkBrush, useToolbox } from '../../../app/edit/tools/toolbox.ts';
import { TOOLS } from '../../../app/edit/tools/tools.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { useShortcut } from '../../controls/use-shortcut.ts';
import styles from './ToolRail.module.css';

export function ToolRail(): ReactNode {
  useShortcut('[', 'Make the brush smaller', shrinkBrush);
  useShortcut(']', 'Make the brush larger', growBrush);
  return (
    <div className={styles.rail} role="group" aria-label="Tools">
      {groups(TOOLS, (tool) => tool.group).map(([group, tools]) => (
        <div key={group} className={styles.group} role="group" aria-label={`${group} tools`}>
          <span className={styles.name} aria-hidden>
            {group}
          </span>
          {tools.map((tool) => (
            <ToolButton key={tool.label} tool={tool} />
          ))}
        </div>
      ))}
    </div>
  );
}

function ToolButton({ tool }: { tool: Tool }): ReactNode {
  const inHand = useToolbox((state) => state.tool === tool);
  useShortcut(tool.shortcut, `${tool.label} tool`, () => chooseTool(tool));
  return (
    <IconButton
      icon={tool.icon}
      label={tool.label}
      help={tool.help}
      helpSide="right"
      shortcut={tool.shortcut}
      pressed={inHand}
      onClick={() => chooseTool(tool)}
    />
  );
}
