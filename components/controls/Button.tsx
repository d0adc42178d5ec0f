import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './Button.module.css';
import type { Side } from './help-side.ts';
import { Help } from './Help.tsx';

export interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  help?: string;
  helpSide?: Side;
  /** Only shown in the help; `useShortcut` binds it. */
  shortcut?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
  variant?: 'plain' | 'quiet' | 'primary';
}

export function Button({
  icon: Icon,
  help,
  helpSide,
  shortcut,
  pressed,
  variant = 'plain',
  className = '',
  children,
  ...rest
}: ButtonProps): ReactNode {
  const title = rest['aria-label'] ?? (shortcut && typeof children === 'string' ? children : '');
  return (
    <Help title={title || undefined} text={help} shortcut={shortcut} side={helpSide}>
      <button
        type="button"
        className={`${styles.button} ${className}`}
        data-variant={variant}
        data-square={children === undefined || undefined}
        aria-pressed={pressed}
        {...rest}
      >
        {Icon && <Icon size={16} strokeWidth={1.75} aria-hidden />}
        {children}
      </button>
    </Help>
  );
}
