import { Keyboard } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Dialog } from '../controls/Dialog.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { describeCombination } from '../controls/key-combination.ts';
import { useShortcut, useShortcutRegistry } from '../controls/use-shortcut.ts';
import styles from './ShortcutList.module.css';

export function ShortcutList(): ReactNode {
  const [open, setOpen] = useState(false);
  const shortcuts = useShortcutRegistry((state) => state.shortcuts);
  useShortcut('?', 'List the shortcuts', () => setOpen(true));
  return (
    <>
      <IconButton
        icon={Keyboard}
        label="Shortcuts"
        help="List every key that works here."
        shortcut="?"
        onClick={() => setOpen(true)}
      />
      {open && (
        <Dialog title="Keyboard shortcuts" onClose={() => setOpen(false)}>
          <dl className={styles.list}>
            {shortcuts.map(({ combinations, description }) => (
              <div key={`${combinations[0]} ${description}`}>
                <dt>{description}</dt>
                <dd>
                  {combinations.map((keys) => (
                    <kbd key={keys}>{describeCombination(keys)}</kbd>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </Dialog>
      )}
    </>
  );
}
