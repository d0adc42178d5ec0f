import { Tooltip } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import styles from './Help.module.css';
import { describeCombination } from './key-combination.ts';

export type Side = 'top' | 'right' | 'bottom' | 'left';

interface HelpProps {
  title?: string;
  text?: string;
  /** Only shown; `useShortcut` binds it. */
  shortcut?: string;
  side?: Side;
  children: ReactElement;
}

/** Explains its child when that is hovered or reached by keyboard. */
export function Help({ title, text, shortcut, side = 'bottom', children }: HelpProps): ReactNode {
  // A modal dialog lies above the whole page, so help for its controls has to be inside it.
  const [dialog, setDialog] = useState<HTMLElement | null>(null);
  if (!text && !title) return children;
  return (
    <Tooltip.Root disableHoverableContent>
      <Tooltip.Trigger
        asChild
        onPointerEnter={({ currentTarget }) => setDialog(currentTarget.closest('dialog'))}
        onFocus={(event) => {
          setDialog(event.currentTarget.closest('dialog'));
          // Focus that a click moves or gives back is no request for help.
          if (!event.target.matches(':focus-visible')) event.preventDefault();
        }}
      >
        {children}
      </Tooltip.Trigger>
      <Tooltip.Portal container={dialog}>
        <Tooltip.Content className={styles.help} side={side} sideOffset={8} collisionPadding={8}>
          {(title ?? shortcut) && (
            <span className={styles.title}>
              {title}
              {shortcut && <kbd>{describeCombination(shortcut)}</kbd>}
            </span>
          )}
          {text}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
