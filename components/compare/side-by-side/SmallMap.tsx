import { useEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { loopWithin, seek, useAudition } from '../../../app/compare/audition.ts';
import { drawSmallMap } from '../../../app/pictures/small-map.ts';
import { setLoopRegion } from '../../../app/playback/player.ts';
import { useTransport, type TimeRange } from '../../../app/stores/transport.ts';
import { useView } from '../../../app/stores/view.ts';
import type { PhaseMap } from '../../../experiments/variants/phase-map.ts';
import styles from './EntryCard.module.css';

interface SmallMapProps {
  label: string;
  map: PhaseMap | null;
  /** The time that it spans. */
  whole: TimeRange;
  showsPlayhead: boolean;
  onPress(): void;
  /** Lies over the picture. */
  children: ReactNode;
}

/** The canvas is scaled to its card, so that a resize costs no drawing. */
const SIZE = { width: 320, height: 128 };
const DRAG_THRESHOLD_PIXELS = 4;

/** A card's picture. A click on it moves the playhead, and a drag marks the loop. */
export function SmallMap(props: SmallMapProps): ReactNode {
  const { label, map, whole, showsPlayhead, onPress, children } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const press = useRef<{ x: number; seconds: number; isDrag: boolean } | null>(null);

  useEffect(() => {
    if (!canvas.current || !map) return;
    const { colourMap, floorDb, ceilingDb } = useView.getState();
    const look = { colourMap: map.value ? 'viridis' : colourMap, floorDb, ceilingDb };
    drawSmallMap(canvas.current, map, look);
  }, [map]);

  function secondsAt({ clientX, currentTarget }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = Math.min(Math.max((clientX - left) / width, 0), 1);
    return whole.startSeconds + share * (whole.endSeconds - whole.startSeconds);
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { x: event.clientX, seconds: secondsAt(event), isDrag: false };
    onPress();
  }

  function onPointerMove(event: PointerEvent): void {
    if (!press.current || Math.abs(event.clientX - press.current.x) < DRAG_THRESHOLD_PIXELS) return;
    press.current.isDrag = true;
    const ends = [press.current.seconds, secondsAt(event)];
    setLoopRegion({ startSeconds: Math.min(...ends), endSeconds: Math.max(...ends) });
  }

  return (
    <div className={styles.map} data-theme="dark">
      {map && (
        <canvas
          ref={canvas}
          {...SIZE}
          role="img"
          aria-label={label}
          onPointerDown={onPointerDown}
          onPointerMove={onPointerMove}
          onPointerUp={() => press.current?.isDrag === false && seek(press.current.seconds)}
          onLostPointerCapture={() => (press.current = null)}
        />
      )}
      <Loop whole={whole} />
      {showsPlayhead && <Playhead whole={whole} />}
      {children}
    </div>
  );
}

function percentOf({ startSeconds, endSeconds }: TimeRange, seconds: number): number {
  return (100 * (seconds - startSeconds)) / (endSeconds - startSeconds);
}

function Loop({ whole }: { whole: TimeRange }): ReactNode {
  const looping = useTransport((state) => state.looping);
  const region = useTransport((state) => state.loopRegion);
  const loop = loopWithin(whole, region);
  if (!loop) return null;
  const left = `${percentOf(whole, loop.startSeconds)}%`;
  const right = `${100 - percentOf(whole, loop.endSeconds)}%`;
  return <div className={styles.loop} data-looping={looping} style={{ left, right }} />;
}

function Playhead({ whole }: { whole: TimeRange }): ReactNode {
  const seconds = useAudition((state) => state.seconds);
  return <div className={styles.playhead} style={{ translate: `${percentOf(whole, seconds)}%` }} />;
}
