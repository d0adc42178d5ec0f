import { useRef, type PointerEvent, type ReactNode } from 'react';
import { secondsAt, type Place } from '../../../app/pictures/view.ts';
import { seek } from '../../../app/playback/player.ts';
import { moveView, useView } from '../../../app/stores/view.ts';
import { FrequencyAxis, TimeAxis } from './Axes.tsx';
import { Playhead } from './Overlays.tsx';
import styles from './Rulers.module.css';
import { placeOf, wheelZoomsFrequency, wheelZoomsTime } from './wheel-and-pinch.ts';

type RulerEvent = PointerEvent<HTMLElement>;

function placeOn(event: RulerEvent): Place {
  return placeOf(event, event.currentTarget.getBoundingClientRect());
}

function isDragging({ currentTarget, pointerId }: RulerEvent): boolean {
  return currentTarget.hasPointerCapture(pointerId);
}

/** The panes' time axis, on which a click or a drag moves the playhead. */
export function TimeRuler(): ReactNode {
  const view = useView();
  const seekTo = (event: RulerEvent): void =>
    seek(secondsAt(view, Math.min(Math.max(placeOn(event).x, 0), 1)));
  return (
    <div
      ref={wheelZoomsTime}
      className={styles.time}
      title="Click or drag to move the playhead. Scroll to zoom in time."
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        seekTo(event);
      }}
      onPointerMove={(event) => isDragging(event) && seekTo(event)}
    >
      <TimeAxis view={view} />
      <Playhead />
    </div>
  );
}

/** A pane's frequency axis, which the wheel zooms and a drag slides. */
export function FrequencyRuler(): ReactNode {
  const view = useView();
  const heldY = useRef(0);
  return (
    <div
      ref={wheelZoomsFrequency}
      className={styles.frequency}
      title="Scroll to zoom in frequency. Drag to move up and down."
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        heldY.current = placeOn(event).y;
      }}
      onPointerMove={(event) => {
        if (!isDragging(event)) return;
        const { y } = placeOn(event);
        moveView({ from: { x: 0, y: heldY.current }, to: { x: 0, y } });
        heldY.current = y;
      }}
    >
      <FrequencyAxis view={view} />
    </div>
  );
}
