import type { ReactNode } from 'react';
import { RESOLUTION } from '../../../../experiments/lessons/resolution.ts';
import { Checkbox } from '../../../controls/Checkbox.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { Lattice } from './Lattice.tsx';
import { EXPLANATION, PROMPTS } from './text.tsx';
import { Windows } from './Windows.tsx';

const { fields } = RESOLUTION;
const HEIGHT = 168;

export default function ResolutionLesson(): ReactNode {
  const state = useLesson(RESOLUTION);
  const { source, settings, bind, set } = state;
  const { sound } = source;
  const job = useLessonJob('tryLattice', sound && { ...settings, sound });
  const { output } = job;

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Slider
          label="Resolution"
          help="Low is sharp in frequency, and high is sharp in time."
          {...fields.resolution.bounds}
          format={(hertz) => `${hertz} Hz`}
          {...bind('resolution')}
        />
        <OpenInLab
          name={source.name}
          sound={output && !job.busy ? sound : null}
          settings={output?.settings}
        />
      </Controls>
      <Controls>
        <Slider
          label="Oversampling q"
          help="How many numbers the transform holds for each sample."
          {...fields.q.bounds}
          {...bind('q')}
        />
        <Slider
          label="Truncation D"
          help="How far the window has fallen where it is cut."
          {...fields.truncation.bounds}
          format={(value) => `${value} dB`}
          {...bind('truncation')}
        />
        <Checkbox
          label="Hexagonal"
          help="Shifts every second frame by half a bin."
          checked={settings.lattice === 'hex'}
          onChange={(isOn) => set({ lattice: isOn ? 'hex' : 'rect' })}
        />
        <Checkbox
          label="Dual window"
          help="Synthesises with the canonical dual, and not the window itself."
          checked={settings.dual === 'exact'}
          onChange={(isOn) => set({ dual: isOn ? 'exact' : 'self' })}
        />
      </Controls>
      <Figures job={job} columns={2}>
        {output && (
          <>
            <LevelFigure
              of={output.picture}
              depthDb={45}
              height={HEIGHT}
              title="Two tones and two clicks"
              note="60 Hz and 15 ms apart"
            />
            <Lattice shape={output.shape} height={HEIGHT + 20} />
            <LevelFigure
              of={output.differenceLevels}
              range={[-100, -10]}
              height={HEIGHT}
              title="What the round trip gets wrong"
            />
            <Windows trip={output} height={HEIGHT} />
          </>
        )}
      </Figures>
      <Controls>
        <Listen
          sounds={[
            { label: 'Original', sound },
            { label: 'Round trip', sound: output?.returned },
            { label: 'Difference', sound: output?.difference },
            { label: 'PGHI', sound: output?.rebuilt },
          ]}
        />
        <ErrorReadout label="Round-trip error" decibels={output?.differenceDb} />
        <ErrorReadout label="E of PGHI" decibels={output?.errorDb} />
      </Controls>
    </LessonLayout>
  );
}
