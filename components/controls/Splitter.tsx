import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import styles from './Splitter.module.css';

interface SplitterProps {
  label: string;
  /** The edge of its parent that it lies on. The parent is what it resizes. */
  edge: 'left' | 'top';
  /** Across a left edge these are pixels, and across a top edge percent of the grandparent. */
  value: number;
  min: number;
  max: number;
  /** A drag can go past the range. Null asks for the usual size. */
  onChange(value: number | null): void;
  onCollapse(): void;
}

const KEY_STEP_PX = 16;

/** An edge that resizes a part of the screen, by a drag or by the arrow keys. */
export function Splitter({
  label,
  edge,
  value,
  min,
  max,
  onChange,
  onCollapse,
}: SplitterProps): ReactNode {
  const grip = useRef<{ position: number; value: number } | null>(null);
  const positionOf = (event: PointerEvent): number =>
    edge === 'left' ? event.clientX : event.clientY;

  function inOwnUnit(pixels: number, splitter: HTMLElement): number {
    const whole = splitter.parentElement?.parentElement?.clientHeight ?? 1;
    return edge === 'left' ? pixels : (100 * pixels) / whole;
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const step = inOwnUnit(KEY_STEP_PX, event.currentTarget);
    const [grow, shrink] = edge === 'left' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const sizes: Partial<Record<string, number>> = {
      [grow]: value + step,
      [shrink]: value - step,
      Home: min,
      End: max,
    };
    const size = sizes[event.key];
    if (size !== undefined) onChange(Math.max(size, min));
    else if (event.key === 'Enter') onCollapse();
    else return;
    event.preventDefault();
  }

  return (
    <div
      className={styles.splitter}
      data-edge={edge}
      role="separator"
      tabIndex={0}
      title="Drag to resize, or double-click for the usual size"
      aria-label={label}
      aria-orientation={edge === 'left' ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round(value)}
      aria-valuemin={min}
      aria-valuemax={max}
      onKeyDown={onKeyDown}
      onDoubleClick={() => onChange(null)}
      // A drag leaves the arrow keys to the transport.
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = { position: positionOf(event), value };
      }}
      onPointerMove={(event) => {
        if (!grip.current) return;
        const moved = grip.current.position - positionOf(event);
        onChange(grip.current.value + inOwnUnit(moved, event.currentTarget));
      }}
      onLostPointerCapture={() => (grip.current = null)}
    />
  );
}
