import type { ReactNode } from 'react';
import { placedMarkers } from '../../../app/edit/markers/markers.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { useView } from '../../../app/stores/view.ts';
import type { OverlayProps } from '../panes/overlay-list.ts';
import { Placed } from '../panes/Placed.tsx';
import styles from './Markers.module.css';

/** Markers nearer to each other than this share of the view would be drawn as one anyway. */
const LEAST_GAP = 1 / 300;

export function MarkerOverlay({ layer }: OverlayProps): ReactNode {
  const markers = useDocument(placedMarkers);
  const view = useView((state) => state.viewport);
  const gap = LEAST_GAP * (view.endSeconds - view.startSeconds);
  const columnOf = (index: number): number => Math.floor(markers[index]?.startSeconds / gap);
  return markers
    .filter(({ startSeconds, endSeconds }, index) => {
      const isInView = endSeconds >= view.startSeconds && startSeconds <= view.endSeconds;
      return (
        isInView && (endSeconds - startSeconds > gap || columnOf(index) !== columnOf(index - 1))
      );
    })
    .map(({ index, label, startSeconds, endSeconds }) => (
      <Placed key={index} {...{ startSeconds, endSeconds }} className={styles.marker} data-marker>
        {layer === 'target' && label && <bdi>{label}</bdi>}
      </Placed>
    ));
}
