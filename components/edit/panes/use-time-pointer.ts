import { useRef, useState, type DOMAttributes, type PointerEvent } from 'react';
import { select, soundBounds } from '../../../app/edit/selection/selection.ts';
import { secondsAt, type Place } from '../../../app/pictures/view.ts';
import { seek } from '../../../app/playback/player.ts';
import type { TimeRange } from '../../../app/stores/transport.ts';
import { moveView, useView } from '../../../app/stores/view.ts';
import { pinchMove, placeOf, type ClientPoint } from './wheel-and-pinch.ts';

/** A press that moves less than this is a click. */
const LEAST_DRAG_PX = 4;

interface TimePointer {
  /** Where the pointer is, if it is over the element. */
  place: Place | null;
  /** The time that a drag in progress would select. */
  dragged: TimeRange | null;
  handlers: DOMAttributes<HTMLElement>;
}

function secondsUnder(event: PointerEvent<HTMLElement>): number {
  const { x } = placeOf(event, event.currentTarget.getBoundingClientRect());
  return secondsAt(useView.getState(), Math.min(Math.max(x, 0), 1));
}

/** On a time axis, a drag selects, a click moves the playhead, and two fingers zoom. */
export function useTimePointer(): TimePointer {
  const [place, setPlace] = useState<Place | null>(null);
  const [dragged, setDragged] = useState<TimeRange | null>(null);
  const pressed = useRef(new Map<number, ClientPoint>());
  const anchor = useRef<{ clientX: number; seconds: number } | null>(null);

  function rangeTo(event: PointerEvent<HTMLElement>): TimeRange | null {
    const from = anchor.current;
    if (!from || Math.abs(event.clientX - from.clientX) < LEAST_DRAG_PX) return null;
    const times = [from.seconds, secondsUnder(event)];
    return { startSeconds: Math.min(...times), endSeconds: Math.max(...times) };
  }

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      pressed.current.set(event.pointerId, event.nativeEvent);
      const isAlone = pressed.current.size === 1;
      anchor.current = isAlone ? { clientX: event.clientX, seconds: secondsUnder(event) } : null;
    },
    onPointerMove(event) {
      const box = event.currentTarget.getBoundingClientRect();
      setPlace(placeOf(event, box));
      setDragged(rangeTo(event));
      const from = pressed.current.get(event.pointerId);
      if (!from) return;
      pressed.current.set(event.pointerId, event.nativeEvent);
      const other = [...pressed.current].find(([id]) => id !== event.pointerId);
      if (!other) return;
      const move = pinchMove(other[1], from, event.nativeEvent, box);
      moveView({
        from: move.from,
        to: { x: move.to?.x ?? 0, y: move.from.y },
        timeZoom: move.timeZoom,
      });
    },
    onPointerUp(event) {
      const range = rangeTo(event);
      if (range) select({ form: 'rectangle', ...soundBounds(), ...range }, event.shiftKey);
      else if (anchor.current) seek(anchor.current.seconds);
    },
    onLostPointerCapture(event) {
      pressed.current.delete(event.pointerId);
      anchor.current = null;
      setDragged(null);
    },
    onPointerLeave: () => setPlace(null),
  };
  return { place, dragged, handlers };
}
