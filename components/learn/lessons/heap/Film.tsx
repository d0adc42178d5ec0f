import { Pause, Play, SkipBack, StepBack, StepForward } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { filmOf, stateAfter } from '../../../../experiments/lessons/heap-replay.ts';
import type { HeapRun } from '../../../../experiments/lessons/heap.ts';
import { boxAround, loudestCell, type Cell } from '../../../../experiments/lessons/spectrogram.ts';
import { Button } from '../../../controls/Button.tsx';
import { IconButton } from '../../../controls/IconButton.tsx';
import { Select } from '../../../controls/Select.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import styles from './Heap.module.css';
import { Legend, PathsFigure } from './PathsFigure.tsx';
import { RegionPicker } from './RegionPicker.tsx';
import { usePlayhead } from './use-playhead.ts';

const HEIGHT = 370;
const BINS_PER_FRAME = 3 / 4;
const SPEEDS = [
  { value: 6, label: 'Slow' },
  { value: 80, label: 'Medium' },
  { value: 400, label: 'Fast' },
];

interface FilmProps {
  run: HeapRun;
  /** Null is around the loudest coefficient. */
  centre: Cell | null;
  boxFrames: number;
  onMove(centre: Cell): void;
}

/** Replays the part of a recorded integration that falls in a box. */
export function Film({ run, centre, boxFrames, onMove }: FilmProps): ReactNode {
  const box = useMemo(
    () =>
      boxAround(run.levels, centre ?? loudestCell(run.levels), {
        frames: boxFrames,
        bins: boxFrames * BINS_PER_FRAME,
      }),
    [run, centre, boxFrames],
  );
  const film = useMemo(
    () => filmOf(run.events, run.stride, { ...box, firstFrame: box.firstFrame + run.leadFrames }),
    [run, box],
  );
  const [speed, setSpeed] = useState(SPEEDS[1].value);
  const { step, lastStep, isPlaying, toggle, goTo } = usePlayhead(film.stepEnds.length - 1, speed);
  const state = useMemo(() => stateAfter(film, step), [film, step]);

  return (
    <>
      <div className={styles.pictures}>
        <RegionPicker run={run} box={box} height={HEIGHT} onMove={onMove} />
        <PathsFigure run={run} box={box} state={state} height={HEIGHT} />
      </div>
      <Legend />
      <div className={styles.transport} role="group" aria-label="Animation">
        <Button
          variant="primary"
          className={styles.play}
          icon={isPlaying ? Pause : Play}
          help="Replays the steps that the algorithm took in the box."
          disabled={lastStep === 0}
          onClick={toggle}
        >
          {isPlaying ? 'Pause' : 'Play'}
        </Button>
        <IconButton
          icon={SkipBack}
          label="To the start"
          help="Goes to before the first step."
          onClick={() => goTo(0)}
        />
        <IconButton
          icon={StepBack}
          label="Step back"
          help="Takes back the latest step."
          onClick={() => goTo(step - 1)}
        />
        <IconButton
          icon={StepForward}
          label="Step forward"
          help="The loudest coefficient of the frontier hands its phase on."
          onClick={() => goTo(step + 1)}
        />
        <div className={styles.scrubber}>
          <Slider
            label="Step"
            hideLabel
            help="Scrubs through the integration."
            value={step}
            min={0}
            max={Math.max(lastStep, 1)}
            disabled={lastStep === 0}
            format={(value) =>
              lastStep > 0 ? `${value} of ${lastStep}` : 'All under the tolerance'
            }
            onChange={goTo}
          />
        </div>
        <Select<number>
          label="Speed"
          help="How fast the steps are played."
          value={speed}
          options={SPEEDS}
          onChange={setSpeed}
        />
      </div>
    </>
  );
}
