import { useState, type PointerEvent, type ReactNode } from 'react';
import type { Place } from '../../../experiments/lessons/pictures-drawings.ts';
import type { Levels } from '../../../experiments/lessons/pictures-levels.ts';
import styles from './DragSurface.module.css';

interface DragSurfaceProps {
  axes: Pick<Levels, 'seconds' | 'hertz'>;
  /** SVG in seconds and hertz. The path is empty between drags. */
  children(path: Place[]): ReactNode;
  onDrag(path: Place[]): void;
}

/** Lies over a `PlaneFigure`, and reports each drag as a path in seconds and hertz. */
export function DragSurface({ axes, children, onDrag }: DragSurfaceProps): ReactNode {
  const [path, setPath] = useState<Place[]>([]);
  const [[start, end], [low, high]] = [axes.seconds, axes.hertz];

  function placeOf({ clientX, clientY, currentTarget }: PointerEvent): Place {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    const along = (from: number, to: number, share: number): number =>
      Math.min(Math.max(from + share * (to - from), 0), to);
    return {
      seconds: along(start, end, (clientX - left) / width),
      hertz: along(low, high, (bottom - clientY) / height),
    };
  }

  return (
    <svg
      className={styles.surface}
      viewBox={`${start} ${-high} ${end - start} ${high - low}`}
      preserveAspectRatio="none"
      aria-hidden
      onPointerDown={(event) => {
        if (event.button !== 0 || !event.isPrimary) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setPath([placeOf(event)]);
      }}
      onPointerMove={(event) => {
        if (path.length === 0 || !event.isPrimary) return;
        const place = placeOf(event);
        setPath((before) => (before.length > 0 ? [...before, place] : before));
      }}
      onPointerUp={({ isPrimary }) => {
        if (path.length === 0 || !isPrimary) return;
        onDrag(path);
        setPath([]);
      }}
      onPointerCancel={() => setPath([])}
    >
      <g transform="scale(1 -1)">{children(path)}</g>
    </svg>
  );
}
