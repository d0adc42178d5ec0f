import type { Action } from '../../actions.ts';
import { dropGesture, useGesture } from '../tools/gesture.ts';
import { denoiseFromSelection, eraseSelection, healSelection } from './apply.ts';
import { copySelection, cutSelection, paste } from './clipboard.ts';
import { toggleSelectionPlay } from './play.ts';
import { deselect, selectAll, useSelection } from './selection.ts';

/** Without a selection, such keys are left to the browser, which copies text with them. */
const isSelected = (): boolean => useSelection.getState().drawn !== null;

export const SELECTION_ACTIONS = {
  play: {
    label: 'Play selection',
    help: 'Plays only the selected time and band.',
    keys: ['shift+space'],
    menu: 'selection',
    run: toggleSelectionPlay,
  },
  heal: {
    label: 'Heal selection',
    help: 'Fills the selection in from its surroundings.',
    menu: 'selection',
    run: healSelection,
  },
  erase: {
    label: 'Erase selection',
    help: 'Silences the selection.',
    keys: ['delete', 'backspace'],
    menu: 'selection',
    run: eraseSelection,
  },
  denoise: {
    label: 'Denoise from selection',
    help: 'Takes the selection as a sample of the noise, and lowers that noise in the whole sound.',
    menu: 'selection',
    run: denoiseFromSelection,
  },
  copy: {
    label: 'Copy selection',
    help: 'Copies the selected sound, to be pasted at another time.',
    keys: ['mod+c'],
    menu: 'selection',
    fits: isSelected,
    run: copySelection,
  },
  cut: {
    label: 'Cut selection',
    help: 'Takes the selection away, to be pasted elsewhere.',
    keys: ['mod+x'],
    menu: 'selection',
    fits: isSelected,
    run: cutSelection,
  },
  paste: {
    label: 'Paste',
    help: 'Pastes at the playhead. By key, it pastes at the pointer if that is over a picture.',
    keys: ['mod+v'],
    run: () => paste(),
  },
  all: {
    label: 'Select all',
    help: 'Selects the whole sound.',
    keys: ['mod+a'],
    menu: 'picture',
    run: selectAll,
  },
  harmonics: {
    label: 'Select with harmonics, or without',
    help: 'Also selects the whole multiples of the selected frequencies.',
    run: () => useSelection.setState(({ withHarmonics }) => ({ withHarmonics: !withHarmonics })),
  },
  deselect: {
    label: 'Deselect',
    help: 'Drops the selection and leaves the sound as it is.',
    keys: ['escape'],
    fits: isSelected,
    run: () => (useGesture.getState().gesture ? dropGesture() : deselect()),
  },
} satisfies Record<string, Action>;
