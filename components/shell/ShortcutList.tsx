import { Keyboard } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Dialog } from '../controls/Dialog.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { describeCombination } from '../controls/key-combination.ts';
import { useShortcut, useShortcutRegistry } from '../controls/use-shortcut.ts';
import { byTopic } from './shortcut-topics.ts';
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
        help="List every key that works in this workspace."
        helpSide="top"
        shortcut="?"
        onClick={() => setOpen(true)}
      />
      {open && (
        <Dialog title="Keyboard shortcuts" onClose={() => setOpen(false)}>
          <div className={styles.list}>
            {byTopic(shortcuts).map(({ title, members }) => (
              <section key={title}>
                <h3>{title}</h3>
                <dl>
                  {members.map(({ combinations, description }) => (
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
              </section>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
