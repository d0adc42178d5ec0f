import type { DOMAttributes } from 'react';
import type { Place } from '../../../app/pictures/view.ts';
import { useCursor } from '../../../app/stores/cursor.ts';
import { moveView } from '../../../app/stores/view.ts';
import {
  beginGesture,
  dropGesture,
  finishGesture,
  moveGesture,
  useGesture,
} from '../../../app/edit/tools/gesture.ts';
import { useToolbox } from '../../../app/edit/tools/toolbox.ts';
import type { Layer } from '../../../document/pictures/tile.ts';

export const PAINT_KEYS_HELP =
  'Drag to use the tool. Or move the brush with the arrow keys, faster with Shift, and press Enter to put it down and to lift it. Escape cancels a stroke.';

const STEP_PX = 4;
const FAST_STEP_PX = 32;
const MIDDLE: Place = { x: 0.5, y: 0.5 };

const DIRECTIONS: Partial<Record<string, Place>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowDown: { x: 0, y: -1 },
  ArrowUp: { x: 0, y: 1 },
};

/** Painting without a pointer. A brush that is pushed against an edge scrolls the view. */
export function paintKeys(layer: Layer): DOMAttributes<HTMLElement> {
  return {
    onFocus: () => useCursor.setState({ cursor: { ...MIDDLE, layer } }),
    onBlur() {
      useCursor.setState({ cursor: null });
      dropGesture();
    },
    onKeyDown(event) {
      const direction = DIRECTIONS[event.key];
      if (event.ctrlKey || event.metaKey || (event.altKey && direction)) return;
      if (!direction && event.key !== 'Enter') return;
      event.preventDefault();
      const box = event.currentTarget.getBoundingClientRect();
      const place = useCursor.getState().cursor ?? MIDDLE;
      if (!direction) {
        if (event.repeat) return;
        const keys = { shift: event.shiftKey, alt: event.altKey };
        if (useGesture.getState().gesture) finishGesture();
        else beginGesture(useToolbox.getState().tool, place, 1, box, keys);
        return;
      }
      const step = event.shiftKey ? FAST_STEP_PX : STEP_PX;
      const x = place.x + (direction.x * step) / box.width;
      const y = place.y + (direction.y * step) / box.height;
      const inside = { x: Math.min(Math.max(x, 0), 1), y: Math.min(Math.max(y, 0), 1) };
      if (inside.x !== x || inside.y !== y) moveView({ from: { x, y }, to: inside });
      useCursor.setState({ cursor: { ...inside, layer } });
      moveGesture(inside, 1);
    },
  };
}
