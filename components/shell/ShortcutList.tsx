import { Keyboard } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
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
      <Button
        variant="quiet"
        icon={Keyboard}
        help="List every key that works in this workspace."
        shortcut="?"
        onClick={() => setOpen(true)}
      >
        Shortcuts
      </Button>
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
