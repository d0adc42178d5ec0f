import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { describeCombination } from './key-combination.ts';
import styles from './Menu.module.css';

export interface MenuItem {
  label: string;
  /** A second line, in small print. */
  detail?: string;
  /** Only shown; `useShortcut` binds it. */
  shortcut?: string;
  onSelect(): void;
}

export interface MenuGroup {
  label: string;
  items: readonly MenuItem[];
}

interface MenuProps {
  /** A Button or IconButton. */
  trigger: ReactElement;
  /** A function is called when the menu opens. */
  groups: readonly MenuGroup[] | (() => readonly MenuGroup[]);
  /** Makes it a context menu, which is open beside its trigger for as long as it is mounted. */
  onDismiss?(): void;
}

export function Menu({ trigger, groups, onDismiss }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={Boolean(onDismiss)} open={onDismiss && true} onOpenChange={onDismiss}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={styles.menu}
          data-context={onDismiss && true}
          side={onDismiss ? 'right' : 'bottom'}
          align={onDismiss ? 'start' : 'end'}
          sideOffset={6}
          collisionPadding={8}
        >
          <Groups groups={groups} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function Groups({ groups }: Pick<MenuProps, 'groups'>): ReactNode {
  const filled = (typeof groups === 'function' ? groups() : groups).filter(
    ({ items }) => items.length > 0,
  );
  return filled.map((group) => (
    <DropdownMenu.Group key={group.label} aria-label={group.label}>
      <DropdownMenu.Label className={styles.heading}>{group.label}</DropdownMenu.Label>
      {group.items.map(({ label, detail, shortcut, onSelect }) => (
        <DropdownMenu.Item key={label} className={styles.item} onSelect={onSelect}>
          {label}
          {shortcut && <kbd aria-hidden>{describeCombination(shortcut)}</kbd>}
          {detail && <small>{detail}</small>}
        </DropdownMenu.Item>
      ))}
    </DropdownMenu.Group>
  ));
}
