import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { goTo } from '../../app/stores/route.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { useActions } from '../controls/use-actions.ts';
import { useShortcut } from '../controls/use-shortcut.ts';
import { CommandPalette } from './CommandPalette.tsx';
import { WORKSPACES } from './workspaces.ts';

const KEY = 'mod+k';

/** The way to the command palette, which is loaded ahead so that no typed letter picks a tool. */
export function Commands(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useShortcut(KEY, 'Find a command', () => setOpen(true), { keyOnly: true });
  useActions(
    WORKSPACES.map(({ path, label }) => ({ label: `Go to ${label}`, run: () => goTo(path) })),
  );
  return (
    <>
      <IconButton
        icon={Search}
        label="Commands"
        help="Finds any action or setting by its name."
        shortcut={KEY}
        onClick={() => setOpen(true)}
      />
      {isOpen && <CommandPalette onClose={() => setOpen(false)} />}
    </>
  );
}
