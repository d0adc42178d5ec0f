import { Type } from 'lucide-react';
import { create } from 'zustand';
import type { Bounds } from '../../../document/edits/region.ts';
import { boundsAround } from '../../../document/edits/regions/outline.ts';
import { hertzAt, secondsAt } from '../../pictures/view.ts';
import { selecting, useSelection, withinSound } from '../selection/selection.ts';
import type { Tool } from './tool.ts';

/** The box that waits for its words or its picture. */
export const useStamp = create<{ place: Bounds | null }>(() => ({ place: null }));

/** A click, or a box smaller than this share of the pane, gets a box of the usual size. */
const LEAST_SHARE = 0.02;
const USUAL = { x: 0.35, y: 0.25 };

export const text: Tool = {
  label: 'Text',
  help: 'Drag a box, then write words into the sound or place a picture there.',
  icon: Type,
  shortcut: 'y',
  group: 'Draw',
  cursor: 'text',
  options: [],
  begin(first, { view }) {
    let last = first;
    return {
      move(pointer) {
        last = pointer;
        const box = { form: 'rectangle', ...boundsAround([first, last]) } as const;
        useSelection.setState({ draft: selecting(box, false) });
      },
      finish() {
        const { x, y } = first.place;
        const isClick =
          Math.min(Math.abs(last.place.x - x), Math.abs(last.place.y - y)) < LEAST_SHARE;
        const usual = { seconds: secondsAt(view, x + USUAL.x), hertz: hertzAt(view, y + USUAL.y) };
        useStamp.setState({ place: withinSound(boundsAround([first, isClick ? usual : last])) });
      },
    };
  },
};
