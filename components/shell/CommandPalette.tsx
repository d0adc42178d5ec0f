import { Search } from 'lucide-react';
import {
  useLayoutEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { fittingActions, type Action } from '../../app/actions.ts';
import { describeCombination } from '../controls/key-combination.ts';
import styles from './CommandPalette.module.css';
import { findActions } from './find-actions.ts';

/** The labels of the actions that were run from here, the latest first. */
let recent: string[] = [];

function recentFirst(actions: Action[]): Action[] {
  const age = ({ label }: Action): number =>
    recent.includes(label) ? recent.indexOf(label) : recent.length;
  return [...actions].sort((a, b) => age(a) - age(b));
}

export function CommandPalette({ onClose }: { onClose(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const [actions] = useState(fittingActions);
  const [{ query, index }, setSearch] = useState({ query: '', index: 0 });
  const found = query.trim() ? findActions(actions, query) : recentFirst(findActions(actions, ''));
  useLayoutEffect(() => dialog.current?.showModal(), []);

  function run(action: Action): void {
    recent = [action.label, ...recent.filter((label) => label !== action.label)];
    // Closing gives the focus back, which the action may then move.
    dialog.current?.close();
    action.run();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (found.length === 0 || event.nativeEvent.isComposing || (!step && event.key !== 'Enter'))
      return;
    event.preventDefault();
    if (!step) return run(found[index]);
    const next = (index + step + found.length) % found.length;
    setSearch({ query, index: next });
    document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <dialog
      ref={dialog}
      className={styles.palette}
      aria-label="Commands"
      onClose={onClose}
      onClick={({ target, currentTarget }) => target === currentTarget && currentTarget.close()}
    >
      <div className={styles.search}>
        <Search size={16} aria-hidden />
        <input
          role="combobox"
          aria-label="Find a command"
          aria-expanded={found.length > 0}
          aria-controls={id}
          aria-activedescendant={found.length > 0 ? `${id}-${index}` : undefined}
          placeholder="Find a command or a setting"
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setSearch({ query: target.value, index: 0 })}
          onKeyDown={onKeyDown}
        />
      </div>
      <ul
        key={query}
        id={id}
        role="listbox"
        aria-label="Commands found"
        hidden={found.length === 0}
      >
        {found.map((action, at) => (
          <li
            key={action.label}
            id={`${id}-${at}`}
            role="option"
            aria-selected={at === index}
            onPointerMove={() => at !== index && setSearch({ query, index: at })}
            onClick={() => run(action)}
          >
            <span>{action.label}</span> <small>{action.help}</small>
            {action.keys && <kbd>{describeCombination(action.keys[0])}</kbd>}
          </li>
        ))}
      </ul>
      {found.length === 0 && <p role="status">Nothing in this workspace goes by that name.</p>}
    </dialog>
  );
}
