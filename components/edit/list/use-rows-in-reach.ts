import { useState, type UIEvent } from 'react';

const LEAST_ROW_PIXELS = 24;
/** Rows past each end of what can be in sight, so that scrolling shows no gap. */
const SPARE_ROWS = 8;

/**
 * The rows of a list that need to exist, in order: those that can be in sight, and those that an
 * arrow key leads to from the chosen one. Hundreds of rows would take tens of megabytes.
 */
export function useRowsInReach(
  count: number,
  chosen: number,
): [rows: number[], onScroll: (event: UIEvent) => void] {
  const [top, setTop] = useState(0);
  const inSight = Math.ceil(Math.max(screen.height, innerHeight) / LEAST_ROW_PIXELS);
  const first = Math.min(top, Math.max(count - inSight, 0)) - SPARE_ROWS;
  const near = Array.from({ length: inSight + 2 * SPARE_ROWS }, (_, index) => first + index);
  const rows = [...new Set([0, ...near, chosen - 1, chosen, chosen + 1, count - 1])];
  return [
    rows.filter((row) => row >= 0 && row < count).sort((a, b) => a - b),
    ({ currentTarget: list }) => setTop(Math.floor((count * list.scrollTop) / list.scrollHeight)),
  ];
}
