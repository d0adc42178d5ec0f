import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import { offerActions } from '../../app/actions.ts';
import { matchesCombination, pressOf } from './key-combination.ts';

interface Shortcut {
  combinations: readonly string[];
  description: string;
  /** Where it does not fit, the key is left to others and to the browser. */
  fits?(): boolean;
  run(event: KeyboardEvent): void;
}

/** Every shortcut that works right now, newest last. */
export const useShortcutRegistry = create<{ shortcuts: Shortcut[] }>(() => ({ shortcuts: [] }));

const KEEPS_ALL_KEYS =
  'textarea, [contenteditable], input:not([type=range], [type=radio], [type=checkbox], [type=file]), dialog, [role=menu]';
const KEEPS_ARROW_KEYS = 'input, select, [role=tab]';
const KEEPS_ACTIVATION_KEYS = 'button, summary, a, input:not([type=range], [type=radio]), select';

let focusCameByPointer = false;

function belongsToControl({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(KEEPS_ALL_KEYS)) return true;
  if (ctrlKey || metaKey) return false;
  if (/^(Arrow|Page|Home|End)/.test(key)) return target.matches(KEEPS_ARROW_KEYS);
  // After a click on a control, Space still plays; after tabbing to it, Space presses it.
  if (focusCameByPointer) return false;
  if (key === ' ' || key === 'Enter') return target.matches(KEEPS_ACTIVATION_KEYS);
  return target.matches('select');
}

function dispatch(event: KeyboardEvent): void {
  if (event.key === 'Tab') focusCameByPointer = false;
  if (event.defaultPrevented || belongsToControl(event)) return;
  const shortcut = useShortcutRegistry
    .getState()
    .shortcuts.findLast(
      ({ combinations, fits }) =>
        combinations.some((combination) => matchesCombination(combination, event)) &&
        (fits?.() ?? true),
    );
  if (!shortcut) return;
  event.preventDefault();
  event.stopPropagation();
  shortcut.run(event);
}

window.addEventListener('keydown', dispatch);
window.addEventListener(
  'keydown',
  (event) => {
    // A menu gives the focus back to its button, which would take Space and open again.
    if (event.key === ' ' && focusCameByPointer) dispatch(event);
  },
  { capture: true },
);
window.addEventListener('pointerdown', () => (focusCameByPointer = true), { capture: true });

/** Binds keys until the function that it returns is called. */
export function bindKeys(shortcut: Shortcut): () => void {
  useShortcutRegistry.setState(({ shortcuts }) => ({ shortcuts: [...shortcuts, shortcut] }));
  return () =>
    useShortcutRegistry.setState(({ shortcuts }) => ({
      shortcuts: shortcuts.filter((other) => other !== shortcut),
    }));
}

/**
 * Runs `action` on a key combination (`e`, `space`, `shift+arrowleft`, `mod+z`), or on any of
 * several, while the component is mounted and the user is not typing. A held key repeats it.
 * The command palette lists it too, unless it is `keyOnly`.
 */
export function useShortcut(
  keys: string | readonly string[],
  description: string,
  action: (event: KeyboardEvent) => void,
  { keyOnly = false } = {},
): void {
  const onPress = useEffectEvent(action);
  // One string, so that a fresh array of the same keys does not register again.
  const keyList = [keys].flat().join('\n');
  useEffect(() => {
    const combinations = keyList.split('\n');
    const unbind = bindKeys({ combinations, description, run: (event) => onPress(event) });
    const run = (): void => onPress(new KeyboardEvent('keydown', pressOf(combinations[0])));
    const withdraw = offerActions(keyOnly ? [] : [{ label: description, keys: combinations, run }]);
    return () => {
      unbind();
      withdraw();
    };
  }, [keyList, description, keyOnly]);
}
