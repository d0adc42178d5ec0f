import { useRef, useState, type MouseEvent, type PointerEvent, type ReactNode } from 'react';
import { seek, setLoopRegion } from '../../app/playback/player.ts';
import { useTransport, type TimeRange } from '../../app/stores/transport.ts';
import { clockTime } from './clock-time.ts';
import styles from './Overview.module.css';

/** A press that moves less than this is a click. */
const DRAG_THRESHOLD_PIXELS = 4;

/** The loop that a drag has made, by how far it has come. */
type Drag = (shiftSeconds: number) => TimeRange;

/** A click moves the playhead. A drag marks a loop, moves it, or moves one of its ends. */
export function LoopTrack({ duration }: { duration: number }): ReactNode {
  const stored = useTransport((state) => state.loopRegion);
  const [dragged, setDragged] = useState<TimeRange | null>(null);
  const press = useRef<{ x: number; drag: Drag; isDrag: boolean } | null>(null);
  const loop = dragged ?? stored;

  const within = (seconds: number, most = duration): number => Math.max(0, Math.min(seconds, most));

  function secondsAt({ currentTarget, clientX }: MouseEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return within(((clientX - left) / width) * duration);
  }

  function between(fixed: number, moving: number): Drag {
    return (shift) => ({
      startSeconds: within(Math.min(fixed, moving + shift)),
      endSeconds: within(Math.max(fixed, moving + shift)),
    });
  }

  function dragFrom(event: PointerEvent): Drag {
    const { grip } = (event.target as HTMLElement).dataset;
    if (!stored || !grip) return between(secondsAt(event), secondsAt(event));
    const { startSeconds, endSeconds } = stored;
    if (grip === 'start') return between(endSeconds, startSeconds);
    if (grip === 'end') return between(startSeconds, endSeconds);
    const length = endSeconds - startSeconds;
    return (shift) => {
      const start = within(startSeconds + shift, duration - length);
      return { startSeconds: start, endSeconds: start + length };
    };
  }

  /** Null while the press is still a click. */
  function loopAt({ currentTarget, clientX }: PointerEvent): TimeRange | null {
    if (!press.current) return null;
    const pixels = clientX - press.current.x;
    press.current.isDrag ||= Math.abs(pixels) >= DRAG_THRESHOLD_PIXELS;
    const shift = (pixels / currentTarget.clientWidth) * duration;
    return press.current.isDrag ? press.current.drag(shift) : null;
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { x: event.clientX, drag: dragFrom(event), isDrag: false };
  }

  function endPress(): void {
    press.current = null;
    setDragged(null);
  }

  function onPointerUp(event: PointerEvent): void {
    if (!press.current || !event.isPrimary) return;
    const made = loopAt(event);
    if (made) setLoopRegion(made.endSeconds > made.startSeconds ? made : null);
    else seek(secondsAt(event));
    endPress();
  }

  function onDoubleClick(event: MouseEvent): void {
    const seconds = secondsAt(event);
    if (loop && seconds >= loop.startSeconds && seconds <= loop.endSeconds) setLoopRegion(null);
  }

  return (
    <div
      className={styles.loopTrack}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => event.isPrimary && setDragged(loopAt(event))}
      onPointerUp={onPointerUp}
      onPointerCancel={endPress}
      onDoubleClick={onDoubleClick}
    >
      {loop && (
        <div
          className={styles.loop}
          style={{
            left: `${(100 * loop.startSeconds) / duration}%`,
            width: `${(100 * (loop.endSeconds - loop.startSeconds)) / duration}%`,
          }}
          role="img"
          aria-label={`Looped from ${clockTime(loop.startSeconds)} to ${clockTime(loop.endSeconds)}`}
          data-grip="whole"
        >
          <div data-grip="start" />
          <div data-grip="end" />
        </div>
      )}
    </div>
  );
}
