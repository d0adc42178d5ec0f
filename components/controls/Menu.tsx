import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './Menu.module.css';

export interface MenuItem {
  label: string;
  /** A second line, in small print. */
  detail?: string;
  onSelect(): void;
}

export interface MenuGroup {
  label: string;
  items: readonly MenuItem[];
}

interface MenuProps {
  /** A Button or IconButton. */
  trigger: ReactElement;
  groups: readonly MenuGroup[];
}

export function Menu({ trigger, groups }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={styles.menu}
          align="end"
          sideOffset={6}
          collisionPadding={8}
        >
          {groups.map((group) => (
            <DropdownMenu.Group key={group.label} aria-label={group.label}>
              <DropdownMenu.Label className={styles.heading}>{group.label}</DropdownMenu.Label>
              {group.items.map(({ label, detail, onSelect }) => (
                <DropdownMenu.Item key={label} className={styles.item} onSelect={onSelect}>
                  {label}
                  {detail && <small>{detail}</small>}
                </DropdownMenu.Item>
              ))}
            </DropdownMenu.Group>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
