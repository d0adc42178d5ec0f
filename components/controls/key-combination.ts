type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const KEY_LABELS: Record<string, string> = {
  arrowleft: '←',
  arrowright: '→',
  arrowup: '↑',
  arrowdown: '↓',
  escape: 'Esc',
  pageup: 'Page Up',
  pagedown: 'Page Down',
};

function parse(combination: string): { key: string; modifiers: string[] } {
  // A plus at the very end is the key itself.
  const modifiers = combination.toLowerCase().split(/\+(?!$)/);
  const key = modifiers.pop() ?? '';
  return { key: key === ' ' ? 'space' : key, modifiers };
}

/** A press that is this combination. */
export function pressOf(combination: string): KeyPress {
  const { key, modifiers } = parse(combination);
  const [ctrlKey, altKey, shiftKey] = ['mod', 'alt', 'shift'].map((name) =>
    modifiers.includes(name),
  );
  return { key: key === 'space' ? ' ' : key, ctrlKey, altKey, shiftKey, metaKey: false };
}

/** Whether a press is a combination such as `e`, `space` or `mod+shift+z`; `mod` is Ctrl or ⌘. */
export function matchesCombination(combination: string, press: KeyPress): boolean {
  const { key, modifiers } = parse(combination);
  if (key !== parse(press.key).key) return false;
  if (modifiers.includes('mod') !== (press.ctrlKey || press.metaKey)) return false;
  // Which symbols need Shift or Option depends on the keyboard's layout.
  const isSymbol = /^[^a-z]$/.test(key);
  const isHeldRightly = (name: string, held: boolean): boolean =>
    modifiers.includes(name) ? held : isSymbol || !held;
  return isHeldRightly('shift', press.shiftKey) && isHeldRightly('alt', press.altKey);
}

/** The combination as this system's keyboard spells it. */
export function describeCombination(combination: string): string {
  const { key, modifiers } = parse(combination);
  const mod = /Mac|iPad|iPhone/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return [...modifiers, key]
    .map((name) => (name === 'mod' ? mod : (KEY_LABELS[name] ?? name)))
    .map((name) => name[0].toUpperCase() + name.slice(1))
    .join('+');
}
