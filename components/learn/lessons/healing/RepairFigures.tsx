import type { ReactNode } from 'react';
import type { Bounds } from '../../../../document/edits/region.ts';
import type { ShownRepair } from '../../../../experiments/lessons/healing.ts';
import { markOfDrag } from '../../../../experiments/lessons/healing-marks.ts';
import type { Place } from '../../../../experiments/course/paths.ts';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { DragSurface } from '../../kit/DragSurface.tsx';

interface RepairFiguresProps {
  repair: ShownRepair;
  marks: readonly Bounds[];
  onMark(mark: Bounds): void;
}

const LEVELS = { range: [-90, -10] } as const;

export function RepairFigures({ repair, marks, onMark }: RepairFiguresProps): ReactNode {
  const { picture, residue } = repair;
  const topHz = picture.hertz[1];
  const markOf = (path: Place[]): Bounds => markOfDrag(path[0], path[path.length - 1], topHz);
  const outline = ({ startSeconds, endSeconds, lowHz, highHz }: Bounds, key: number): ReactNode => (
    <rect
      key={key}
      x={startSeconds}
      y={lowHz}
      width={endSeconds - startSeconds}
      height={Math.min(highHz, topHz) - lowHz}
    />
  );
  return (
    <>
      <LevelFigure
        {...LEVELS}
        of={picture}
        height={190}
        title="The recording"
        note="Drag a box round a fault"
        description="The spectrogram of the recording, with the marked faults treated"
      >
        <DragSurface axes={picture} onDrag={(path) => onMark(markOf(path))}>
          {(path) => (path.length > 0 ? [...marks, markOf(path)] : marks).map(outline)}
        </DragSurface>
      </LevelFigure>
      <LevelFigure
        {...LEVELS}
        of={residue}
        height={110}
        title="What is still wrong"
        note="The result minus the clean recording"
        description="The spectrogram of the difference from the clean recording"
      />
    </>
  );
}
