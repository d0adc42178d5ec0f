import type { ReactNode } from 'react';
import { noteName } from '../../app/pictures/note-name.ts';
import { probe, type Reading } from '../../app/pictures/probe.ts';
import { hertzAt, secondsAt } from '../../app/pictures/view.ts';
import { useCursor } from '../../app/stores/cursor.ts';
import { useView } from '../../app/stores/view.ts';
import { MEANINGLESS, SILENCE_DB } from '../../dsp/pictures/tile.ts';
import styles from './CursorReadout.module.css';

function describeLevel(reading?: Reading | null): string {
  if (!reading) return '';
  if (reading.levelDb <= SILENCE_DB) return '−∞ dB';
  return `${reading.levelDb.toFixed(1).replace('-', '−')} dB`;
}

function describePhaseError(reading?: Reading | null): string {
  if (!reading || reading.value === null) return '';
  return reading.value === MEANINGLESS ? 'Δφ n/a' : `Δφ ${reading.value.toFixed(2)} π`;
}

/** Time, frequency, note, level and phase error under the cursor. */
export function CursorReadout(): ReactNode {
  const { cursor, scenes } = useCursor();
  const view = useView();
  const inside = cursor && Math.min(cursor.x, cursor.y) >= 0 && Math.max(cursor.x, cursor.y) <= 1;
  const hertz = inside ? hertzAt(view, cursor.y) : 0;
  return (
    <div className={styles.readout} role="group" aria-label="Cursor">
      {inside && (
        <>
          <span>{secondsAt(view, cursor.x).toFixed(3)} s </span>
          <span>{hertz.toFixed(hertz < 1000 ? 1 : 0)} Hz </span>
          <span>{noteName(hertz)} </span>
          <span>{describeLevel(scenes.target && probe(scenes.target, cursor))} </span>
          <span>{describePhaseError(scenes.phaseError && probe(scenes.phaseError, cursor))}</span>
        </>
      )}
    </div>
  );
}
