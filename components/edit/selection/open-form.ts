import { create } from 'zustand';
import type { Action } from '../../../app/actions.ts';
import { regionOf } from '../../../app/edit/selection/selection.ts';
import { useLayout } from '../../../app/stores/layout.ts';

export type FormName = 'bounds' | 'feather' | 'gain' | 'shift';

/** Which of the selection bar's forms is open. A menu or the palette can open them too. */
export const useOpenForm = create<FormName | null>(() => null);

function open(form: FormName): void {
  useLayout.setState({ isPictureOnly: false });
  // A menu that closes takes the focus back, which would close the form again.
  setTimeout(() => useOpenForm.setState(form, true), 50);
}

export const FORM_ACTIONS: Action[] = [
  {
    label: 'Gain on selection…',
    help: 'Makes the selection louder or quieter.',
    menu: 'selection',
    run: () => regionOf() && open('gain'),
  },
  {
    label: 'Move or copy selection…',
    help: 'Shifts the selected sound in time and frequency.',
    menu: 'selection',
    run: () => regionOf() && open('shift'),
  },
  {
    label: 'Select by numbers…',
    help: 'Selects a time and a band by their bounds.',
    menu: 'picture',
    run: () => open('bounds'),
  },
  {
    label: 'Feather the selection…',
    help: 'Sets how softly the selection ends, and how many harmonics it takes.',
    run: () => open('feather'),
  },
];
