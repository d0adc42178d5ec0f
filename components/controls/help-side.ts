export type Side = 'top' | 'right' | 'bottom' | 'left';

/** The widest help, with its margins. */
const ROOM_PX = 280;

/** Where help hides no neighbour of `control`: under a row of controls, and beside a column. */
export function freeSideOf(control: Element): Side {
  const { top, bottom, left, right } = control.getBoundingClientRect();
  const standsInRow = [control.previousElementSibling, control.nextElementSibling].some((other) => {
    const box = other?.getBoundingClientRect();
    return box && box.top < bottom && box.bottom > top;
  });
  if (standsInRow) return 'bottom';
  if (innerWidth - right >= ROOM_PX) return 'right';
  return left >= ROOM_PX ? 'left' : 'bottom';
}
