import type { ReactNode } from 'react';
import { xOf } from '../../../app/pictures/view.ts';
import { useCursor } from '../../../app/stores/cursor.ts';
import { useTransport } from '../../../app/stores/transport.ts';
import { useView } from '../../../app/stores/view.ts';
import { useToolbox } from '../../../app/edit/tools/toolbox.ts';
import type { Layer } from '../../../document/pictures/tile.ts';
import styles from './Overlays.module.css';

// Overlays move by transforms of a plot-sized sheet, which costs no layout and no redraw.

export function Playhead(): ReactNode {
  const seconds = useTransport((state) => state.seconds);
  const x = useView((view) => xOf(view, seconds));
  if (x < 0 || x > 1) return null;
  return (
    <div className={styles.sheet} style={{ translate: `${100 * x}%` }}>
      <div className={styles.playhead} />
    </div>
  );
}

/** The brush's rim and full-strength core, or a mark at the same place in the other panes. */
export function BrushOutline({ layer }: { layer: Layer | null }): ReactNode {
  const cursor = useCursor((state) => state.cursor);
  const { size, softness = 0 } = useToolbox((state) => state.options);
  if (!cursor) return null;
  const core = size * (1 - softness / 100);
  return (
    <div
      className={styles.sheet}
      style={{ translate: `${100 * cursor.x}% ${100 * (1 - cursor.y)}%` }}
    >
      {cursor.layer === layer && size ? (
        <>
          <div className={styles.rim} style={{ width: size }} />
          {core > 4 && size - core > 4 && <div className={styles.core} style={{ width: core }} />}
        </>
      ) : (
        <div className={styles.mark} />
      )}
    </div>
  );
}
