import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { HeapState } from '../../../../experiments/lessons/heap-replay.ts';
import type { HeapRun } from '../../../../experiments/lessons/heap.ts';
import { cropped, type CellBox } from '../../../../experiments/lessons/spectrogram.ts';
import { useWidth } from '../../../charts/use-width.ts';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { useFigureHeight } from '../../kit/use-figure-height.ts';
import { drawPaths } from './draw-paths.ts';
import styles from './Heap.module.css';

const UNREACHED_OPACITY = 0.38;
/** From the region's loudest cell. The palest colours are left out, so white paths stand out. */
const SHOWN_DB = { under: 55, over: 14 };
const QUIETEST_PEAK_DB = -120;

interface PathsFigureProps {
  run: HeapRun;
  box: CellBox;
  state: HeapState;
  height: number;
}

/** The region's magnitudes, lit where they have a phase, under the paths that brought it. */
export function PathsFigure({ run, box, state, height }: PathsFigureProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [overlay, width] = useWidth();
  const grownHeight = useFigureHeight(height);
  const levels = useMemo(() => cropped(run.levels, box), [run, box]);
  const peakDb = Math.max(levels.peakDb, QUIETEST_PEAK_DB);
  const mask = useMemo(
    () => Float32Array.from(state.arrivals, (arrival) => (arrival ? 1 : UNREACHED_OPACITY)),
    [state],
  );
  useEffect(() => {
    if (canvas.current && width > 0) drawPaths(canvas.current, box, state);
  }, [box, state, width, grownHeight]);

  const inHeap = state.inHeap.reduce((count, flag) => count + flag, 0);
  return (
    <LevelFigure
      of={levels}
      title="Paths in the box"
      note={`${state.reached.length} of ${levels.values.length} have a phase, ${inHeap} in the heap`}
      description="The region's magnitudes, with the paths that the phase has taken so far"
      mask={mask}
      range={[peakDb - SHOWN_DB.under, peakDb + SHOWN_DB.over]}
      height={height}
    >
      <div ref={overlay} className={styles.paths} aria-hidden>
        <canvas
          ref={canvas}
          width={Math.round(width * devicePixelRatio)}
          height={Math.round(grownHeight * devicePixelRatio)}
        />
      </div>
    </LevelFigure>
  );
}

export function Legend(): ReactNode {
  return (
    <ul className={styles.legend} data-theme="dark" aria-label="Legend">
      <li data-mark="start">Start of an island</li>
      <li data-mark="path">Path, wider the more it feeds</li>
      <li data-mark="frontier">Frontier, in the heap</li>
      <li data-mark="newest">Latest step and its route</li>
      <li data-mark="unreached">No phase yet</li>
    </ul>
  );
}
