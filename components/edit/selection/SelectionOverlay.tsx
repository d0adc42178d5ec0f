import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { xOf, yOf, hertzAt, secondsAt } from '../../../app/pictures/view.ts';
import { useCloneSource } from '../../../app/edit/selection/clone-source.ts';
import { drawOutline } from '../../../app/edit/selection/draw-outline.ts';
import {
  NO_OFFSET,
  outlineOf,
  useSelection,
  type Selection,
} from '../../../app/edit/selection/selection.ts';
import { useCursor } from '../../../app/stores/cursor.ts';
import { useView } from '../../../app/stores/view.ts';
import { clone } from '../../../app/edit/tools/clone.ts';
import { useGesture } from '../../../app/edit/tools/gesture.ts';
import { useToolbox } from '../../../app/edit/tools/toolbox.ts';
import type { Edit } from '../../../document/edits/edit.ts';
import { useSize } from '../panes/use-size.ts';
import styles from './SelectionOverlay.module.css';

/** The selection and the clone stamp's source, over one pane. */
export function SelectionOverlay(): ReactNode {
  const shown = useSelection(({ drawn, draft }) => drawn !== null || draft !== null);
  const cloning = useToolbox(({ tool }) => tool === clone);
  const trail = useGesture(({ draft }) => (draft?.kind === 'copy' ? draft : null));
  return (
    <>
      {(shown || trail) && <OutlineCanvas trail={trail} />}
      {cloning && <CloneSource />}
    </>
  );
}

/** A clone stroke is outlined while it is painted, as its sound shows only once it is made. */
function outlining(trail: Edit | null): Partial<Selection> | null {
  if (trail?.kind !== 'copy' || trail.region.shape !== 'stroke') return null;
  const drawn = { form: 'brush', path: trail.region } as const;
  return { drawn, offset: NO_OFFSET, withHarmonics: false, featherSeconds: 0, featherHz: 0 };
}

function OutlineCanvas({ trail }: { trail: Edit | null }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const [width, height] = [Math.round(size.width), Math.round(size.height)];
  const state = useSelection();
  const view = useView();
  useLayoutEffect(() => {
    const selection = { ...state, ...state.draft, ...outlining(trail) };
    const outline = outlineOf(selection);
    if (!outline || width === 0 || height === 0) return;
    // A pointer can report many steps for each frame that is shown.
    const frame = requestAnimationFrame(() => {
      const image = new ImageData(width, height);
      drawOutline(image, outline, view, selection);
      canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
    });
    return () => cancelAnimationFrame(frame);
  }, [state, trail, view, width, height]);
  return (
    <canvas
      ref={canvas}
      className={styles.outline}
      width={width}
      height={height}
      role="img"
      aria-label="Selection outline"
    />
  );
}

/** Stays on the source until a stroke has fixed the offset, and then goes along with the brush. */
function CloneSource(): ReactNode {
  const { source, offset } = useCloneSource();
  const { size, aligned, samePitch } = useToolbox(({ options }) => options);
  const cursor = useCursor((state) => state.cursor);
  const painting = useGesture(({ gesture }) => gesture !== null);
  const view = useView();
  if (!source) return <span className={styles.prompt}>Click where to copy from</span>;
  let { seconds, hertz } = source;
  if (cursor && offset && (aligned || painting)) {
    seconds = secondsAt(view, cursor.x) - offset.seconds;
    hertz = hertzAt(view, cursor.y) - offset.hertz;
  }
  if (cursor && samePitch) hertz = hertzAt(view, cursor.y);
  const place = { left: `${100 * xOf(view, seconds)}%`, top: `${100 * (1 - yOf(view, hertz))}%` };
  return (
    <div
      className={styles.source}
      style={{ ...place, width: size }}
      role="img"
      aria-label="Clone source"
    />
  );
}
