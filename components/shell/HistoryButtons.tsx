import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo, useDocument } from '../../app/stores/document.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';

export function HistoryButtons(): ReactNode {
  const canUndo = useDocument(({ past }) => past.length > 0);
  const canRedo = useDocument(({ future }) => future.length > 0);
  useShortcut('mod+z', 'Undo', undo);
  useShortcut(['mod+shift+z', 'mod+y'], 'Redo', redo);
  return (
    <>
      <IconButton
        icon={Undo2}
        label="Undo"
        help="Take back the last edit or change of a setting."
        shortcut="mod+z"
        disabled={!canUndo}
        onClick={undo}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        help="Make the change that was undone again."
        shortcut="mod+shift+z"
        disabled={!canRedo}
        onClick={redo}
      />
    </>
  );
}
