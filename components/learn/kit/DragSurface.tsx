import { useState, type PointerEvent, type ReactNode } from 'react';
import type { Place } from '../../../experiments/course/paths.ts';
import type { Extent } from '../../../experiments/lessons/spectrogram.ts';
import styles from './DragSurface.module.css';

interface DragSurfaceProps {
  axes: Pick<Extent, 'seconds' | 'hertz'>;
  /** SVG in seconds and hertz. The path is empty between drags. */
  children(path: Place[]): ReactNode;
  onDrag?(path: Place[]): void;
  /** Hears of each place while the drag goes on. */
  onPoint?(place: Place): void;
}

/** Lies over a `PlaneFigure`, and reports each drag as a path in seconds and hertz. */
export function DragSurface({ axes, children, onDrag, onPoint }: DragSurfaceProps): ReactNode {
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
        onPoint?.(placeOf(event));
      }}
      onPointerMove={(event) => {
        if (path.length === 0 || !event.isPrimary) return;
        const place = placeOf(event);
        onPoint?.(place);
        setPath((before) => (before.length > 0 ? [...before, place] : before));
      }}
      onPointerUp={({ isPrimary }) => {
        if (path.length === 0 || !isPrimary) return;
        onDrag?.(path);
        setPath([]);
      }}
      onPointerCancel={() => setPath([])}
    >
      <g transform="scale(1 -1)">{children(path)}</g>
    </svg>
  );
}

/** A path, for the children of a `DragSurface`. */
export function PathLine({ path, width }: { path: Place[]; width: number }): ReactNode {
  const points = path.map(({ seconds, hertz }) => `${seconds},${hertz}`).join(' ');
  return <polyline strokeWidth={width} points={points} />;
}
