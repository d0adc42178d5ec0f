import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { HeapRun } from '../../../../experiments/lessons/heap.ts';
import { cropped, type Cell, type CellBox } from '../../../../experiments/lessons/spectrogram.ts';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import styles from './Heap.module.css';

const ARROWS: Record<string, [frames: number, bins: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

interface RegionPickerProps {
  run: HeapRun;
  box: CellBox;
  height: number;
  onMove(centre: Cell): void;
}

/** The whole sound, with the box whose integration is shown. */
export function RegionPicker({ run, box, height, onMove }: RegionPickerProps): ReactNode {
  const { frames, bins } = run.levels;
  const { seconds, hertz } = cropped(run.levels, box);
  const [from, to] = seconds.map((edge) => Math.max(edge, 0).toFixed(2));
  const [low, high] = hertz.map((edge) => Math.round(Math.max(edge, 0)));

  function follow({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const plot = currentTarget.getBoundingClientRect();
    const frame = (frames * (clientX - plot.left)) / plot.width;
    onMove({ frame, bin: (bins * (plot.bottom - clientY)) / plot.height });
  }

  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const share = event.shiftKey ? 1 : 1 / 6;
    onMove({
      frame: box.firstFrame + box.frames * (0.5 + share * arrow[0]),
      bin: box.firstBin + box.bins * (0.5 + share * arrow[1]),
    });
  }

  return (
    <LevelFigure
      of={run.levels}
      title="Whole sound"
      note="drag the box"
      description="The spectrogram of the whole sound"
      depthDb={80}
      height={height}
    >
      <div
        className={styles.picker}
        role="application"
        aria-label="Region"
        aria-description="The arrow keys move it; with Shift, by its whole size."
        tabIndex={0}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          follow(event);
        }}
        onPointerMove={follow}
        onKeyDown={nudge}
      >
        <div
          className={styles.box}
          style={{
            left: `${(100 * box.firstFrame) / frames}%`,
            bottom: `${(100 * box.firstBin) / bins}%`,
            width: `${(100 * box.frames) / frames}%`,
            height: `${(100 * box.bins) / bins}%`,
          }}
        />
        <span className="visually-hidden" aria-live="polite">
          {`${from} to ${to} s, ${low} to ${high} Hz`}
        </span>
      </div>
    </LevelFigure>
  );
}
