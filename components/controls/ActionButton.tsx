import type { ReactNode } from 'react';
import type { Action } from '../../app/actions.ts';
import { Button, type ButtonProps } from './Button.tsx';

/** A button that runs an action, and has its name, help and shortcut. */
export function ActionButton({ action, ...rest }: ButtonProps & { action: Action }): ReactNode {
  const { label, help, keys, run } = action;
  return (
    <Button
      aria-label={label}
      help={help}
      shortcut={keys?.[0]}
      onClick={() => void run()}
      {...rest}
    />
  );
}
