import type { ReactNode } from 'react';
import { chooseMode, modeOf, toggleMode } from '../../app/edit/mode.ts';
import { useDocument } from '../../app/stores/document.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';

const SHORTCUT = 'shift+r';

const MODES = [
  {
    value: 'lab',
    label: 'Lab',
    shortcut: SHORTCUT,
    help: 'For studying phase retrieval: the phase is thrown away and rebuilt from the picture.',
  },
  {
    value: 'repair',
    label: 'Repair',
    shortcut: SHORTCUT,
    help: 'For restoring and making sound: the phase is kept, and what you do not edit stays exact.',
  },
] as const;

export function ModeSwitch(): ReactNode {
  const mode = useDocument(({ document }) => (document ? modeOf(document.settings) : 'lab'));
  useShortcut(SHORTCUT, 'Switch between Lab and Repair', toggleMode);
  return <Segmented label="Mode" value={mode} options={MODES} onChange={chooseMode} />;
}
