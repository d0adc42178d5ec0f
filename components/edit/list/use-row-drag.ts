import { useState, type DOMAttributes, type PointerEvent } from 'react';

/** Rows are counted from the top. */
export interface RowDrag {
  from: number;
  to: number;
}

/** The row at the pointer's height. A pointer past an end of the list scrolls it. */
function rowAt({ currentTarget: list, clientY }: PointerEvent<HTMLElement>, count: number): number {
  const { top, bottom } = list.getBoundingClientRect();
  const y = Math.min(Math.max(clientY, top), bottom - 1);
  list.scrollTop += (clientY - y) / 2;
  const rowHeight = list.children[0].getBoundingClientRect().height;
  return Math.min(Math.floor((y - top + list.scrollTop) / rowHeight), count - 1);
}

/**
 * Lets the rows of a list, which are equally high, be dragged by an element marked `data-grip`.
 * Pointer events serve a finger too, which HTML's drag and drop does not everywhere.
 */
export function useRowDrag(
  count: number,
  onDrop: (drag: RowDrag) => void,
): [RowDrag | null, DOMAttributes<HTMLElement>] {
  const [drag, setDrag] = useState<RowDrag | null>(null);
  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown(event) {
      if (event.button !== 0 || !(event.target as Element).closest('[data-grip]')) return;
      event.preventDefault();
      event.currentTarget.setPointerCapture(event.pointerId);
      const from = rowAt(event, count);
      setDrag({ from, to: from });
    },
    onPointerMove(event) {
      const to = drag ? rowAt(event, count) : 0;
      if (drag && to !== drag.to) setDrag({ ...drag, to });
    },
    onPointerUp(event) {
      if (drag) onDrop({ ...drag, to: rowAt(event, count) });
      setDrag(null);
    },
    onPointerCancel: () => setDrag(null),
  };
  return [drag, handlers];
}
