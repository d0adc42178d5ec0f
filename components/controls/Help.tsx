import { Tooltip } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { freeSideOf, type Side } from './help-side.ts';
import styles from './Help.module.css';
import { describeCombination } from './key-combination.ts';

interface HelpProps {
  title?: string;
  text?: string;
  /** Only shown; `useShortcut` binds it. */
  shortcut?: string;
  /** `free` is the side on which it hides no neighbour. */
  side?: Side | 'free';
  children: ReactElement;
}

let isWalkingByKeys = false;
window.addEventListener('keydown', ({ key }) => (isWalkingByKeys = /^(Tab|Arrow)/.test(key)), true);
window.addEventListener('pointerdown', () => (isWalkingByKeys = false), true);

/** Explains its child when that is hovered or reached by keyboard. */
export function Help({ title, text, shortcut, side = 'bottom', children }: HelpProps): ReactNode {
  // A modal dialog lies above the whole page, so help for its controls has to be inside it.
  const [dialog, setDialog] = useState<HTMLElement | null>(null);
  const [freeSide, setFreeSide] = useState<Side>('bottom');
  function place(control: Element): void {
    setDialog(control.closest('dialog'));
    if (side === 'free') setFreeSide(freeSideOf(control));
  }

  if (!text && !title) return children;
  return (
    <Tooltip.Root disableHoverableContent>
      <Tooltip.Trigger
        asChild
        onPointerEnter={({ currentTarget }) => place(currentTarget)}
        onFocus={(event) => {
          place(event.currentTarget);
          // Focus that a dialog takes or gives back is no request for help, which would cost an Escape.
          if (!isWalkingByKeys) event.preventDefault();
        }}
      >
        {children}
      </Tooltip.Trigger>
      <Tooltip.Portal container={dialog}>
        <Tooltip.Content
          className={styles.help}
          side={side === 'free' ? freeSide : side}
          sideOffset={8}
          collisionPadding={8}
        >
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
