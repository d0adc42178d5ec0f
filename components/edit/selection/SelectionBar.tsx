import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { SELECTION_ACTIONS } from '../../../app/edit/selection/actions.ts';
import { useSelection } from '../../../app/edit/selection/selection.ts';
import { useGesture } from '../../../app/edit/tools/gesture.ts';
import { SELECT_TOOLS } from '../../../app/edit/tools/select/index.ts';
import { useToolbox } from '../../../app/edit/tools/toolbox.ts';
import { useActions } from '../../controls/use-actions.ts';
import { FORM_ACTIONS, useOpenForm } from './open-form.ts';

const SelectionActions = lazy(async () => ({
  default: (await import('./SelectionActions.tsx')).SelectionActions,
}));

const ACTIONS = [...Object.values(SELECTION_ACTIONS), ...FORM_ACTIONS];

/** Shows while something is selected or a selection tool is in hand. */
export function SelectionBar(): ReactNode {
  const selected = useSelection(({ drawn }) => drawn !== null);
  const selecting = useToolbox(({ tool }) => SELECT_TOOLS.includes(tool));
  const hasForm = useOpenForm((form) => form !== null);
  useActions(ACTIONS);
  useEffect(
    () =>
      useGesture.subscribe(({ gesture }, before) => {
        if (before.gesture && !gesture) useSelection.setState({ draft: null });
      }),
    [],
  );
  return <Suspense>{(selected || selecting || hasForm) && <SelectionActions />}</Suspense>;
}
