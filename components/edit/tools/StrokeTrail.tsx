import type { ReactNode } from 'react';
import { xOf, yOf } from '../../../app/pictures/view.ts';
import { useView } from '../../../app/stores/view.ts';
import { useGesture } from '../../../app/edit/tools/gesture.ts';
import { useToolbox } from '../../../app/edit/tools/toolbox.ts';
import { kindOf } from '../../../document/edits/edit.ts';
import styles from './StrokeTrail.module.css';

/** Tints what a brush has covered so far, if its kind of edit cannot sketch its own effect. */
export function StrokeTrail(): ReactNode {
  const region = useGesture(({ draft }) =>
    draft && 'region' in draft && !kindOf(draft).sketch ? draft.region : null,
  );
  const size = useToolbox((state) => state.options.size);
  const view = useView();
  if (region?.shape !== 'stroke') return null;
  const path = region.points.map(({ seconds, hertz }) => [
    xOf(view, seconds),
    1 - yOf(view, hertz),
  ]);
  return (
    <svg className={styles.trail} viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
      <polyline points={[path[0], ...path].join(' ')} strokeWidth={size} />
    </svg>
  );
}
