import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { setViewport, useView } from '../../app/stores/view.ts';
import { clockTime } from './clock-time.ts';
import styles from './Overview.module.css';

/** How far each key moves the frame, in its own widths. */
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowLeft: -0.1,
  ArrowRight: 0.1,
  PageUp: -1,
  PageDown: 1,
  Home: -Infinity,
  End: Infinity,
};

/** Marks the part that the panes show when they are zoomed in. Dragging its bar pans them. */
export function ViewFrame({ duration }: { duration: number }): ReactNode {
  const { startSeconds, endSeconds } = useView((state) => state.viewport);
  const track = useRef<HTMLDivElement>(null);
  const grab = useRef({ x: 0, startSeconds: 0 });
  const width = endSeconds - startSeconds;
  if (width >= duration * 0.999) return null;

  function moveTo(seconds: number): void {
    const start = Math.min(Math.max(seconds, 0), duration - width);
    setViewport({ startSeconds: start, endSeconds: start + width });
  }

  function onPointerDown({ currentTarget, pointerId, clientX }: PointerEvent): void {
    currentTarget.setPointerCapture(pointerId);
    grab.current = { x: clientX, startSeconds };
  }

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (!track.current || !currentTarget.hasPointerCapture(pointerId)) return;
    const shift = ((clientX - grab.current.x) / track.current.clientWidth) * duration;
    moveTo(grab.current.startSeconds + shift);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    moveTo(startSeconds + step * width);
  }

  const place = {
    left: `${(100 * startSeconds) / duration}%`,
    width: `${(100 * width) / duration}%`,
  };
  return (
    <div ref={track} className={styles.frameTrack}>
      <div className={styles.frame} style={place}>
        <div
          className={styles.frameBar}
          role="slider"
          tabIndex={0}
          aria-label="Visible part"
          aria-valuemin={0}
          aria-valuemax={duration - width}
          aria-valuenow={startSeconds}
          aria-valuetext={`${clockTime(startSeconds)} to ${clockTime(endSeconds)}`}
          title="Drag to move the part that the pictures show."
          onPointerDown={onPointerDown}
          onPointerMove={onPointerMove}
          onKeyDown={onKeyDown}
        />
      </div>
    </div>
  );
}
