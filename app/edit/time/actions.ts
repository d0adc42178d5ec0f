import type { Action } from '../../actions.ts';
import { amplify, fade, normalizeLoudness, normalizePeak } from './level.ts';
import {
  copyTime,
  cutTime,
  deleteTime,
  insertSilence,
  pasteTime,
  trimToSelection,
} from './timeline.ts';

export const TIME_ACTIONS = {
  trim: {
    label: 'Trim',
    help: 'Keeps the selected time, and drops what lies before and after it.',
    keys: ['shift+t'],
    menu: 'selection',
    run: trimToSelection,
  },
  delete: {
    label: 'Delete time',
    help: 'Takes the selected time out, at all frequencies, and closes the gap.',
    keys: ['shift+delete', 'shift+backspace'],
    menu: 'selection',
    run: deleteTime,
  },
  cut: {
    label: 'Cut time',
    help: 'Copies the selected time, takes it out and closes the gap.',
    keys: ['shift+x'],
    menu: 'selection',
    run: cutTime,
  },
  copy: {
    label: 'Copy time',
    help: 'Copies the selected time of the result, to paste here or into another sound.',
    keys: ['shift+c'],
    menu: 'selection',
    run: copyTime,
  },
  paste: {
    label: 'Paste time',
    help: 'Inserts the copied time at the playhead, and moves the rest later.',
    keys: ['shift+v'],
    run: pasteTime,
  },
  silence: {
    label: 'Insert silence',
    help: 'Inserts silence at the playhead, and moves the rest later.',
    keys: ['shift+s'],
    run: insertSilence,
  },
  fadeIn: {
    label: 'Fade in',
    help: 'Rises from silence over the selected time, or else at the start of the sound.',
    keys: ['shift+i'],
    menu: 'selection',
    run: () => fade('in'),
  },
  fadeOut: {
    label: 'Fade out',
    help: 'Falls to silence over the selected time, or else at the end of the sound.',
    keys: ['shift+o'],
    menu: 'selection',
    run: () => fade('out'),
  },
  amplify: {
    label: 'Amplify',
    help: 'Makes the selected time louder or quieter at all frequencies, or else the whole sound.',
    keys: ['shift+g'],
    menu: 'selection',
    run: amplify,
  },
  normalize: {
    label: 'Normalise peak',
    help: 'Brings the highest sample of the whole sound to a level.',
    keys: ['shift+n'],
    run: normalizePeak,
  },
  loudness: {
    label: 'Normalise loudness',
    help: 'Brings the whole sound to a loudness (ITU-R BS.1770), as far as the ceiling allows.',
    keys: ['shift+u'],
    run: normalizeLoudness,
  },
} satisfies Record<string, Action>;
