import { Lightbulb, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { endFirstVisit, useFirstVisit } from '../../app/stores/first-visit.ts';
import { useToolbox } from '../../app/edit/tools/toolbox.ts';
import { TOOLS } from '../../app/edit/tools/tools.ts';
import { IconButton } from '../controls/IconButton.tsx';
import styles from './Hint.module.css';

/** How to begin, until the first edit or change of tool, and then how to use the tool in hand. */
export function Hint(): ReactNode {
  const isFirstVisit = useFirstVisit();
  const tool = useToolbox((state) => state.tool);
  if (!isFirstVisit || tool !== TOOLS[0]) {
    return (
      <div className={styles.hint}>
        <p>{tool.help}</p>
      </div>
    );
  }
  return (
    <div className={styles.hint} data-first-visit>
      <Lightbulb size={14} aria-hidden />
      <p>
        Paint on the picture to change the sound, and press Space to hear it. Drop your own file
        anywhere.
      </p>
      <IconButton icon={X} label="Hide the hint" onClick={endFirstVisit} />
    </div>
  );
}
