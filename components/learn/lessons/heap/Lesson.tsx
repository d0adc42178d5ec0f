import { useState, type ReactNode } from 'react';
import type { HeapAlgorithm, runHeap } from '../../../../experiments/lessons/heap.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Select } from '../../../controls/Select.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { formatDecibels } from '../../../quantities.ts';
import { Controls, Figures, LessonLayout, Readout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInEdit } from '../../kit/OpenInEdit.tsx';
import { SoundChoice, useLessonSound } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { Explanation } from './Explanation.tsx';
import { Film } from './Film.tsx';
import type { Place } from './region.ts';

const SECONDS = 2;
const ALGORITHMS = [
  { value: 'pghi', label: 'PGHI', help: 'One heap for the whole sound.' },
  { value: 'rtpghi', label: 'RTPGHI', help: 'One frame at a time, with one frame of look-ahead.' },
] as const;
const BOX_FRAMES = [
  { value: 24, label: 'Small' },
  { value: 40, label: 'Medium' },
  { value: 80, label: 'Large' },
];

export default function Lesson(): ReactNode {
  const choice = useLessonSound('Speech', SECONDS);
  const { sound } = choice;
  const [algorithm, setAlgorithm] = useState<HeapAlgorithm>('pghi');
  const [toleranceDb, setToleranceDb] = useState(-60);
  const [boxFrames, setBoxFrames] = useState(BOX_FRAMES[1].value);
  const [picked, setPicked] = useState<{ name: string; centre: Place } | null>(null);
  const input = sound && { sound, algorithm, toleranceDb };
  const job = useLessonJob<typeof runHeap>('heap', 'runHeap', input);
  const run = job.output;

  return (
    <LessonLayout text={<Explanation />}>
      <Controls>
        <SoundChoice choice={choice} />
        <Segmented<HeapAlgorithm>
          label="Algorithm"
          value={algorithm}
          options={ALGORITHMS}
          onChange={setAlgorithm}
        />
        <Slider
          label="Tolerance"
          help="Coefficients this far under the peak get random phase. Edit has its own, far lower."
          value={toleranceDb}
          min={-100}
          max={-5}
          step={5}
          format={(decibels) => `−${-decibels} dB`}
          onChange={setToleranceDb}
        />
        <Select<number>
          label="Box"
          help="The size of the region that is shown."
          value={boxFrames}
          options={BOX_FRAMES}
          onChange={setBoxFrames}
        />
      </Controls>
      <Figures job={job}>
        {run && (
          <Film
            run={run}
            centre={picked?.name === choice.name ? picked.centre : null}
            boxFrames={boxFrames}
            onMove={(centre) => setPicked({ name: choice.name, centre })}
          />
        )}
      </Figures>
      <Controls>
        <Listen
          sounds={[
            { label: 'Original', sound },
            { label: 'Rebuilt', sound: run?.rebuilt },
          ]}
        />
        <Readout label="Error E">
          {run && run.errorDb !== null ? formatDecibels(run.errorDb) : '–'}
        </Readout>
        <Readout label="Above the tolerance">
          {run ? `${(100 * run.integratedShare).toFixed(1)}%` : '–'}
        </Readout>
        <OpenInEdit
          name={choice.name}
          sound={run && sound}
          settings={{ ...run?.settings, algorithm, lookahead: algorithm === 'rtpghi' ? 1 : null }}
        />
      </Controls>
    </LessonLayout>
  );
}
