import type { HTMLAttributes, ReactNode, SyntheticEvent } from 'react';
import { xOf, yOf } from '../../../app/pictures/view.ts';
import { useView } from '../../../app/stores/view.ts';
import styles from './Placed.module.css';

interface PlacedProps extends HTMLAttributes<HTMLDivElement> {
  startSeconds: number;
  /** Without an end it has no width, and without a band it has the picture's height. */
  endSeconds?: number;
  lowHz?: number;
  highHz?: number;
}

/** A side that lies out of view is put just past the edge, however far the view is zoomed in. */
const percent = (share: number): string => `${100 * Math.min(Math.max(share, -0.05), 1.05)}%`;

const keepFromTool = (event: SyntheticEvent): void => event.stopPropagation();

/**
 * A box over a picture, at a time and a band. The pointer passes through it to the tool in hand,
 * except on its buttons and on children that set `pointer-events: auto`.
 */
export function Placed({
  startSeconds,
  endSeconds = startSeconds,
  lowHz,
  highHz,
  className = '',
  style,
  ...rest
}: PlacedProps): ReactNode {
  const view = useView();
  const [left, right] = [xOf(view, startSeconds), xOf(view, endSeconds)];
  if (right < 0 || left > 1) return null;
  const sides = {
    left: percent(left),
    right: percent(1 - right),
    bottom: lowHz === undefined ? 0 : percent(yOf(view, lowHz)),
    top: highHz === undefined ? 0 : percent(1 - yOf(view, highHz)),
  };
  return (
    <div
      className={`${styles.placed} ${className}`}
      style={{ ...sides, ...style }}
      onPointerDown={keepFromTool}
      {...rest}
    />
  );
}
