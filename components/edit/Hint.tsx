import { Lightbulb, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useToolbox } from '../../app/edit/tools/toolbox.ts';
import { TOOLS } from '../../app/edit/tools/tools.ts';
import { endFirstVisit, useFirstVisit } from '../../app/stores/first-visit.ts';
import { useResult } from '../../app/stores/result.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { useMedia } from '../controls/use-media.ts';
import styles from './Hint.module.css';
import { usePanel } from './use-parts.ts';

const BY_MOUSE =
  'Paint on the picture to change the sound, and press Space to hear it. Drop your own file anywhere.';
const BY_TOUCH = 'Paint on the picture, then press Play. Pinch to zoom.';

function withoutKeys(help: string): string {
  const sentences = help.split(/(?<=\.) /);
  return sentences.filter((sentence) => !/\b(Shift|Alt)\b/.test(sentence)).join(' ');
}

/** How to begin, until the first edit or change of tool, and then how to use the tool in hand. */
export function Hint(): ReactNode {
  const isFirstVisit = useFirstVisit();
  const tool = useToolbox((state) => state.tool);
  const isTouch = useMedia('(pointer: coarse), (width < 600px)');
  // Remarks belong in the side panel, and must not go unseen while that is put away.
  const remark = useResult(({ remarks }) => remarks.at(-1));
  const showsRemark = !usePanel().isOpen && remark !== undefined;
  if (showsRemark || !isFirstVisit || tool !== TOOLS[0]) {
    const help = isTouch ? withoutKeys(tool.help) : tool.help;
    const text = showsRemark ? remark : help;
    return (
      <div className={styles.hint} data-remark={showsRemark || undefined}>
        <p title={text}>{text}</p>
      </div>
    );
  }
  return (
    <div className={styles.hint} data-first-visit>
      <Lightbulb size={14} aria-hidden />
      <p>{isTouch ? BY_TOUCH : BY_MOUSE}</p>
      <IconButton icon={X} label="Hide the hint" onClick={endFirstVisit} />
    </div>
  );
}
