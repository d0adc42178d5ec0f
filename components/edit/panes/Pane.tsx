import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { useDocumentTiles } from '../../../app/pictures/document-tiles.ts';
import { publishScene, withdrawScene } from '../../../app/stores/cursor.ts';
import { useView } from '../../../app/stores/view.ts';
import { useGesture } from '../../../app/edit/tools/gesture.ts';
import { useToolbox } from '../../../app/edit/tools/toolbox.ts';
import { SelectionOverlay } from '../selection/SelectionOverlay.tsx';
import { StrokeTrail } from '../tools/StrokeTrail.tsx';
import { ColourBar } from './Axes.tsx';
import { EditHighlight } from './EditHighlight.tsx';
import { useOverlays } from './overlay-list.ts';
import { BrushOutline, Playhead } from './Overlays.tsx';
import { PAINT_KEYS_HELP, paintKeys } from './paint-keys.ts';
import type { PaneKind } from './pane-kinds.ts';
import styles from './Pane.module.css';
import { PictureCanvas } from './PictureCanvas.tsx';
import { FrequencyRuler } from './Rulers.tsx';
import { usePaintPointer } from './use-paint-pointer.ts';
import { wheelZoomsTime } from './wheel-and-pinch.ts';

/** One paintable picture of the document, with its axis and colour bar under a header. */
export function Pane({ kind, children }: { kind: PaneKind; children?: ReactNode }): ReactNode {
  const { floorDb, ceilingDb, colourMap } = useView();
  const colours = kind.values ?? { colourMap, low: floorDb, high: ceilingDb, unit: 'dB' };
  return (
    <div className={styles.pane}>
      {children && <div className={styles.header}>{children}</div>}
      <FrequencyRuler />
      <Surface kind={kind} />
      <ColourBar {...colours} />
    </div>
  );
}

function Surface({ kind: { name, layer, values } }: { kind: PaneKind }): ReactNode {
  const view = useView();
  const shownIn = useDocumentTiles((state) => state.shownIn);
  const draft = useGesture((state) => state.draft);
  const cursor = useToolbox((state) => state.tool.cursor);
  const overlays = useOverlays((state) => state.overlays);
  const pointerHandlers = usePaintPointer(layer);
  const [complete, setComplete] = useState(false);
  useEffect(() => () => withdrawScene(layer), [layer]);
  const colourMap = values?.colourMap ?? view.colourMap;
  const content = useMemo(
    () => shownIn && { ...view, ...shownIn(view, layer), colourMap, draft },
    [view, colourMap, shownIn, layer, draft],
  );
  return (
    <div
      ref={wheelZoomsTime}
      className={styles.surface}
      style={{ cursor }}
      data-theme="dark"
      role="application"
      tabIndex={0}
      aria-label={name}
      aria-description={PAINT_KEYS_HELP}
      aria-busy={!complete}
      {...pointerHandlers}
      {...paintKeys(layer)}
    >
      <PictureCanvas
        content={content}
        onDraw={(scene, isComplete) => {
          publishScene(layer, scene);
          setComplete(isComplete);
        }}
      />
      <span className={styles.stale} aria-hidden>
        Not up to date
      </span>
      <EditHighlight />
      {overlays.map((Overlay, order) => (
        <Overlay key={order} layer={layer} channel={view.channel} />
      ))}
      <SelectionOverlay />
      <StrokeTrail />
      <Playhead />
      <BrushOutline layer={layer} />
    </div>
  );
}
