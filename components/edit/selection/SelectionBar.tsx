import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { eraseSelection } from '../../../app/edit/selection/apply.ts';
import { copySelection, cutSelection, paste } from '../../../app/edit/selection/clipboard.ts';
import { deselect, selectAll, useSelection } from '../../../app/edit/selection/selection.ts';
import { dropGesture, useGesture } from '../../../app/edit/tools/gesture.ts';
import { SELECT_TOOLS } from '../../../app/edit/tools/select/index.ts';
import { useToolbox } from '../../../app/edit/tools/toolbox.ts';
import { useShortcut } from '../../controls/use-shortcut.ts';

const SelectionActions = lazy(async () => ({
  default: (await import('./SelectionActions.tsx')).SelectionActions,
}));

/** Shows `otherwise` while nothing is selected and no selection tool is in hand. */
export function SelectionBar({ otherwise }: { otherwise: ReactNode }): ReactNode {
  const selected = useSelection(({ drawn }) => drawn !== null);
  const selecting = useToolbox(({ tool }) => SELECT_TOOLS.includes(tool));
  useShortcut('mod+a', 'Select all', selectAll);
  useShortcut(['delete', 'backspace'], 'Erase the selection', eraseSelection);
  useShortcut('mod+v', 'Paste at the pointer or the playhead', paste);
  useEffect(
    () =>
      useGesture.subscribe(({ gesture }, before) => {
        if (before.gesture && !gesture) useSelection.setState({ draft: null });
      }),
    [],
  );
  return (
    <>
      {selected && <KeysWhileSelected />}
      <Suspense>{selected || selecting ? <SelectionActions /> : otherwise}</Suspense>
    </>
  );
}

/** Without a selection, these keys are left to the browser, which copies text with them. */
function KeysWhileSelected(): ReactNode {
  useShortcut('mod+c', 'Copy the selection', copySelection);
  useShortcut('mod+x', 'Cut the selection', cutSelection);
  useShortcut('escape', 'Deselect', () =>
    useGesture.getState().gesture ? dropGesture() : deselect(),
  );
  return null;
}
