import { Popover as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { Side } from './help-side.ts';
import styles from './Popover.module.css';

interface PopoverProps {
  /** A Button or IconButton. */
  trigger: ReactElement;
  label: string;
  side?: Side;
  align?: 'start' | 'center' | 'end';
  /** With these two, the caller decides when it is open. */
  open?: boolean;
  onOpenChange?(open: boolean): void;
  children: ReactNode;
}

/** A small panel of controls that opens from a button. */
export function Popover({
  trigger,
  label,
  side,
  align = 'end',
  open,
  onOpenChange,
  children,
}: PopoverProps): ReactNode {
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          className={styles.popover}
          aria-label={label}
          side={side}
          align={align}
          sideOffset={6}
          collisionPadding={8}
        >
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
