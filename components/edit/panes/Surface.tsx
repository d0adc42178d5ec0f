import { lazy, Suspense, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useGesture } from '../../../app/edit/tools/gesture.ts';
import { useToolbox } from '../../../app/edit/tools/toolbox.ts';
import { useDocumentTiles } from '../../../app/pictures/document-tiles.ts';
import type { Scene } from '../../../app/pictures/renderer.ts';
import { publishScene, useCursor, withdrawScene } from '../../../app/stores/cursor.ts';
import { useInstruments } from '../../../app/stores/instruments.ts';
import { useView } from '../../../app/stores/view.ts';
import { channelOfLane } from '../../../document/pictures/lane.ts';
import { SelectionOverlay } from '../selection/SelectionOverlay.tsx';
import { StrokeTrail } from '../tools/StrokeTrail.tsx';
import { EditHighlight } from './EditHighlight.tsx';
import type { NamedLane } from './lanes.ts';
import { useOverlays } from './overlay-list.ts';
import { BrushOutline, Playhead } from './Overlays.tsx';
import { PAINT_KEYS_HELP, paintKeys } from './paint-keys.ts';
import type { PaneKind } from './pane-kinds.ts';
import styles from './Pane.module.css';
import { PictureCanvas } from './PictureCanvas.tsx';
import { usePaintPointer } from './use-paint-pointer.ts';
import { wheelZoomsTime } from './wheel-and-pinch.ts';

const Spectrum = lazy(() => import('./Spectrum.tsx'));

interface SurfaceProps extends NamedLane {
  kind: PaneKind;
  /** Its place among the pane's lanes. */
  order: number;
}

/** One picture, and the pointer's work on it. */
export function Surface({ kind, order, lane, name }: SurfaceProps): ReactNode {
  const { layer } = kind;
  const channel = channelOfLane(lane);
  const cursor = useToolbox((state) => state.tool.cursor);
  const overlays = useOverlays((state) => state.overlays);
  const showsSpectrum = useInstruments((state) => state.showsSpectrum && layer === 'target');
  const isEdited = useView((view) => view.channel === channel);
  const isPointedAt = useCursor((state) => name === null || state.lane === order);
  const pointerHandlers = usePaintPointer(layer);
  const [complete, setComplete] = useState(false);

  const pointHere = (): void => void (name !== null && useCursor.setState({ lane: order }));
  function editHere(): void {
    pointHere();
    if (name !== null && !isEdited) useView.setState({ channel });
  }

  return (
    <div
      ref={wheelZoomsTime}
      className={styles.surface}
      style={{ cursor }}
      data-theme="dark"
      role="application"
      tabIndex={0}
      aria-label={name === null ? kind.name : `${kind.name}, ${name}`}
      aria-description={PAINT_KEYS_HELP}
      aria-busy={!complete}
      onPointerEnter={pointHere}
      onPointerDownCapture={editHere}
      onFocusCapture={editHere}
      {...pointerHandlers}
      {...paintKeys(layer)}
    >
      <LanePicture kind={kind} lane={lane} isRead={isPointedAt} onComplete={setComplete} />
      <span className={styles.stale} aria-hidden>
        Not up to date
      </span>
      {showsSpectrum && (
        <Suspense>
          <Spectrum lane={lane} />
        </Suspense>
      )}
      <EditHighlight />
      {overlays.map((Overlay, index) => (
        <Overlay key={index} layer={layer} channel={channel} />
      ))}
      {name !== null && (
        <span className={styles.lane} data-edited={(isEdited && channel !== null) || undefined}>
          {name}
        </span>
      )}
      {isEdited && <SelectionOverlay />}
      {isEdited && <StrokeTrail />}
      <Playhead />
      <BrushOutline layer={isPointedAt ? layer : null} />
    </div>
  );
}

interface LanePictureProps extends Pick<SurfaceProps, 'kind' | 'lane'> {
  /** Whether the readout and the wand take their values from this lane. */
  isRead: boolean;
  onComplete(isComplete: boolean): void;
}

/** It stands apart from the surface, so that a stroke does not render the overlays again. */
function LanePicture({
  kind: { layer, values },
  lane,
  isRead,
  onComplete,
}: LanePictureProps): ReactNode {
  const view = useView();
  const shownIn = useDocumentTiles((state) => state.shownIn);
  const draft = useGesture((state) => state.draft);
  const drawn = useRef<{ layer: string; scene: Scene }>(null);
  useEffect(() => {
    if (!isRead) return;
    if (drawn.current?.layer === layer) publishScene(layer, drawn.current.scene);
    return () => withdrawScene(layer);
  }, [layer, isRead]);
  const colourMap = values?.colourMap ?? view.colourMap;
  const content = useMemo(
    () => shownIn && { ...view, ...shownIn(view, layer, lane), colourMap, draft },
    [view, colourMap, shownIn, layer, lane, draft],
  );
  return (
    <PictureCanvas
      content={content}
      onDraw={(scene, isComplete) => {
        drawn.current = { layer, scene };
        if (isRead) publishScene(layer, scene);
        onComplete(isComplete);
      }}
    />
  );
}
