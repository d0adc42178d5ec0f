import type { Move } from '../../../app/pictures/navigation.ts';
import type { Place } from '../../../app/pictures/view.ts';
import { moveView } from '../../../app/stores/view.ts';

type Axis = 'timeZoom' | 'frequencyZoom';

const PIXELS_PER_LINE = 32;
const WHEEL_PIXELS_PER_DOUBLING = 240;

/** A trackpad's pinch arrives as a wheel with Ctrl held, in much smaller steps. */
const PINCH_PIXELS_PER_DOUBLING = 70;

/** Fingers nearer than this along an axis say little about zoom along it. */
const LEAST_SPREAD_PX = 48;

export interface ClientPoint {
  clientX: number;
  clientY: number;
}

export function placeOf({ clientX, clientY }: ClientPoint, box: DOMRect): Place {
  return { x: (clientX - box.left) / box.width, y: (box.bottom - clientY) / box.height };
}

/** The wheel zooms `axis` around the pointer, and frequency with Alt. With Shift it scrolls. */
function wheelMove(event: WheelEvent, box: DOMRect, axis: Axis): Move {
  const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
  const sideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
  const pixels = unit * (sideways ? event.deltaX : event.deltaY);
  const from = placeOf(event, box);
  const along = event.altKey ? 'frequencyZoom' : axis;
  if (event.shiftKey && along === 'frequencyZoom') {
    return { from, to: { ...from, y: from.y + pixels / box.height } };
  }
  if (event.shiftKey || sideways) return { from, to: { ...from, x: from.x - pixels / box.width } };
  const doublings =
    -pixels / (event.ctrlKey ? PINCH_PIXELS_PER_DOUBLING : WHEEL_PIXELS_PER_DOUBLING);
  return { from, [along]: 2 ** Math.min(Math.max(doublings, -1), 1) };
}

function listenToWheel(element: HTMLElement | null, axis: Axis): (() => void) | undefined {
  if (!element) return;
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    moveView(wheelMove(event, element.getBoundingClientRect(), axis));
  };
  // React's wheel listeners are passive, and could not stop a pinch from zooming the page.
  element.addEventListener('wheel', onWheel, { passive: false });
  return () => element.removeEventListener('wheel', onWheel);
}

/** As an element's ref, lets the wheel over it zoom time. */
export function wheelZoomsTime(element: HTMLElement | null): (() => void) | undefined {
  return listenToWheel(element, 'timeZoom');
}

export function wheelZoomsFrequency(element: HTMLElement | null): (() => void) | undefined {
  return listenToWheel(element, 'frequencyZoom');
}

/** Keeps the picture under two fingers, of which one has moved. */
export function pinchMove(
  still: ClientPoint,
  from: ClientPoint,
  to: ClientPoint,
  box: DOMRect,
): Move {
  const middle = ({ clientX, clientY }: ClientPoint): Place =>
    placeOf(
      { clientX: (clientX + still.clientX) / 2, clientY: (clientY + still.clientY) / 2 },
      box,
    );
  const zoom = (axis: keyof ClientPoint): number =>
    Math.max(Math.abs(to[axis] - still[axis]), LEAST_SPREAD_PX) /
    Math.max(Math.abs(from[axis] - still[axis]), LEAST_SPREAD_PX);
  return {
    from: middle(from),
    to: middle(to),
    timeZoom: zoom('clientX'),
    frequencyZoom: zoom('clientY'),
  };
}
