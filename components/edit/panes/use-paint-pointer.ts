import { useRef, type DOMAttributes, type PointerEvent } from 'react';
import { useCursor } from '../../../app/stores/cursor.ts';
import { moveView } from '../../../app/stores/view.ts';
import {
  beginGesture,
  dropGesture,
  finishGesture,
  moveGesture,
} from '../../../app/edit/tools/gesture.ts';
import { pan } from '../../../app/edit/tools/pan.ts';
import { useToolbox } from '../../../app/edit/tools/toolbox.ts';
import type { Layer } from '../../../document/pictures/tile.ts';
import { pinchMove, placeOf, type ClientPoint } from './wheel-and-pinch.ts';

const MIDDLE_BUTTON = 1;

/** Only a pen measures pressure; a mouse and most touch screens report a fixed 0.5. */
function pressureOf(event: { pointerType: string; pressure: number }): number {
  return event.pointerType === 'pen' ? event.pressure : 1;
}

/** One pointer works the tool in hand. A second finger turns the stroke into a pinch. */
export function usePaintPointer(layer: Layer): DOMAttributes<HTMLElement> {
  const pressed = useRef(new Map<number, ClientPoint>());
  const pressedType = useRef('');

  function track(event: PointerEvent<HTMLElement>): DOMRect {
    const box = event.currentTarget.getBoundingClientRect();
    useCursor.setState({ cursor: { ...placeOf(event, box), layer } });
    return box;
  }

  return {
    onPointerDown(event) {
      if (event.button > MIDDLE_BUTTON) return;
      // A palm that lands beside the pen is no second finger.
      if (pressed.current.size > 0 && event.pointerType !== pressedType.current) return;
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      pressedType.current = event.pointerType;
      event.currentTarget.setPointerCapture(event.pointerId);
      pressed.current.set(event.pointerId, event.nativeEvent);
      const box = track(event);
      dropGesture();
      if (pressed.current.size > 1) return;
      const tool = event.button === MIDDLE_BUTTON ? pan : useToolbox.getState().tool;
      const keys = { shift: event.shiftKey, alt: event.altKey };
      beginGesture(tool, placeOf(event, box), pressureOf(event), box, keys);
    },
    onPointerMove(event) {
      const { pointerId, nativeEvent } = event;
      const box = track(event);
      const from = pressed.current.get(pointerId);
      if (!from) return;
      pressed.current.set(pointerId, nativeEvent);
      const other = [...pressed.current].find(([id]) => id !== pointerId);
      if (other) return moveView(pinchMove(other[1], from, nativeEvent, box));
      // The browser sends one event a frame; the steps within it keep a fast curve round.
      const steps = nativeEvent.getCoalescedEvents?.() ?? [];
      const keys = { shift: event.shiftKey, alt: event.altKey };
      for (const step of steps.length > 0 ? steps : [nativeEvent]) {
        moveGesture(placeOf(step, box), pressureOf(step), keys);
      }
    },
    onPointerUp(event) {
      if (pressed.current.delete(event.pointerId)) finishGesture();
    },
    onLostPointerCapture(event) {
      if (pressed.current.delete(event.pointerId)) dropGesture();
    },
    onPointerLeave: () => useCursor.setState({ cursor: null }),
    // A click leaves the arrow keys to the transport: only Tab gives a pane the focus.
    onMouseDown: (event) => event.preventDefault(),
  };
}
