import type { ReactNode } from 'react';
import { noteName } from '../../../app/pictures/note-name.ts';
import { probe } from '../../../app/pictures/probe.ts';
import { hertzAt, secondsAt } from '../../../app/pictures/view.ts';
import { useCursor } from '../../../app/stores/cursor.ts';
import { useView } from '../../../app/stores/view.ts';
import { useSecondLayer } from '../../../app/stores/second-layer.ts';
import styles from './CursorReadout.module.css';
import { SECOND_PANES, SPECTROGRAM, type PaneKind } from './pane-kinds.ts';

/** Time, frequency, note, level and the second pane's value under the cursor. */
export function CursorReadout(): ReactNode {
  const { cursor, scenes } = useCursor();
  const view = useView();
  const inside = cursor && Math.min(cursor.x, cursor.y) >= 0 && Math.max(cursor.x, cursor.y) <= 1;
  const second = SECOND_PANES[useSecondLayer((state) => state.layer)];
  const read = ({ layer, describe }: PaneKind): string => {
    const reading = cursor && scenes[layer] && probe(scenes[layer], cursor);
    return reading ? describe(reading) : '';
  };
  const { startSeconds, endSeconds, lowHz, highHz } = view.viewport;
  // Enough to tell about a hundred places across the view apart.
  const decimals = Math.min(Math.max(Math.ceil(2 - Math.log10(endSeconds - startSeconds)), 3), 6);
  const hertz = inside ? hertzAt(view, cursor.y) : 0;
  return (
    <div className={styles.readout} role="group" aria-label="Cursor">
      {inside && (
        <>
          <span>{secondsAt(view, cursor.x).toFixed(decimals)} s </span>
          <span>{hertz.toFixed(hertz < 1000 || highHz - lowHz < 200 ? 1 : 0)} Hz </span>
          <span>{noteName(hertz)} </span>
          <span>{read(SPECTROGRAM)} </span>
          <span>{read(second)}</span>
        </>
      )}
    </div>
  );
}
