import { useMemo, type ReactNode } from 'react';
import { HEAP } from '../../../../experiments/lessons/heap.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Select } from '../../../controls/Select.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, Figures, LessonLayout, Readout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { Film } from './Film.tsx';
import { EXPLANATION, PROMPTS } from './text.tsx';

const ALGORITHMS = [
  { value: 'pghi', label: 'PGHI', help: 'One heap for the whole sound.' },
  { value: 'rtpghi', label: 'RTPGHI', help: 'One frame at a time, with one frame of look-ahead.' },
] as const;
const BOX_FRAMES = [
  { value: 24, label: 'Small' },
  { value: 40, label: 'Medium' },
  { value: 80, label: 'Large' },
] as const;

export default function HeapLesson(): ReactNode {
  const state = useLesson(HEAP);
  const { source, bind, set } = state;
  const { algorithm, tolerance, box, frame, bin } = state.settings;
  const { sound } = source;
  const job = useLessonJob('runHeap', sound && { sound, algorithm, tolerance });
  const run = job.output;
  const centre = useMemo(() => (frame < 0 || bin < 0 ? null : { frame, bin }), [frame, bin]);

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice
          source={{ ...source, onChange: (name) => set({ sound: name, frame: -1, bin: -1 }) }}
        />
        <Segmented label="Algorithm" options={ALGORITHMS} {...bind('algorithm')} />
        <Slider
          label="Tolerance"
          help="Coefficients this far under the peak get random phase. Lab has its own, far lower."
          {...HEAP.fields.tolerance.bounds}
          format={(decibels) => `−${-decibels} dB`}
          {...bind('tolerance')}
        />
        <OpenInLab
          name={source.name}
          sound={run && sound}
          settings={{ ...run?.settings, algorithm, lookahead: algorithm === 'rtpghi' ? 1 : null }}
        />
      </Controls>
      <Figures job={job}>
        {run && (
          <Film
            run={run}
            centre={centre}
            boxFrames={box}
            onMove={(to) =>
              set({
                frame: Math.max(Math.round(to.frame), 0),
                bin: Math.max(Math.round(to.bin), 0),
              })
            }
          />
        )}
      </Figures>
      <Controls>
        <Select
          label="Box"
          help="The size of the region that is shown."
          options={BOX_FRAMES}
          {...bind('box')}
        />
        <Listen
          sounds={[
            { label: 'Original', sound },
            { label: 'Result', sound: run?.rebuilt },
          ]}
        />
        <ErrorReadout label="Error E" decibels={run?.errorDb} />
        <Readout label="Above the tolerance">
          {run ? `${(100 * run.integratedShare).toFixed(1)}%` : '…'}
        </Readout>
      </Controls>
    </LessonLayout>
  );
}
