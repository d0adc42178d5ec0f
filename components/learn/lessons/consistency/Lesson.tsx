import type { ReactNode } from 'react';
import { CONSISTENCY } from '../../../../experiments/lessons/consistency.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { DragSurface } from '../../kit/DragSurface.tsx';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, Figures, LessonLayout, Readout, Wide } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { StepSlider } from '../../kit/StepSlider.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { EXPLANATION, PROMPTS } from './text.tsx';

const { fields } = CONSISTENCY;
const PICTURES = [
  { value: 'lone', label: 'Lone coefficient', help: 'One coefficient, with zeros all around.' },
  { value: 'hole', label: 'Hole', help: 'The sound’s coefficients, with a few set to zero.' },
  { value: 'random', label: 'Random phase', help: 'The sound’s magnitudes, at random angles.' },
  { value: 'own', label: 'Its own', help: 'The sound’s coefficients, untouched.' },
] as const;

export default function ConsistencyLesson(): ReactNode {
  const state = useLesson(CONSISTENCY);
  const { source, settings, bind, set } = state;
  const { sound } = source;
  const job = useLessonJob('projectPicture', sound && { ...settings, sound });
  const { output } = job;
  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Segmented label="Coefficients" options={PICTURES} {...bind('picture')} />
        <OpenInLab
          name={`${source.name}, made consistent`}
          sound={output?.result}
          settings={{ ...output?.settings, algorithm: 'original' }}
        />
      </Controls>
      <Controls>
        <StepSlider
          label="Overlap"
          help="How many frames cover each sample: M/a."
          values={fields.overlap.values}
          format={(times) => `${times}×`}
          {...bind('overlap')}
        />
        <Slider
          label="Time"
          help="Where the close-up lies, with the lone coefficient or the hole."
          {...fields.time.bounds}
          format={(value) => `${value.toFixed(2)} s`}
          {...bind('time')}
        />
        <Slider
          label="Frequency"
          help="How high it lies."
          {...fields.frequency.bounds}
          format={(value) => `${value} Hz`}
          {...bind('frequency')}
        />
      </Controls>
      <Figures job={job} columns={2}>
        {output && (
          <>
            <Wide>
              <LevelFigure
                title="All the coefficients c"
                note="Press to move the close-up"
                of={output.whole}
                height={130}
              >
                <DragSurface
                  axes={output.whole}
                  onPoint={({ seconds, hertz }) =>
                    set({
                      time: Math.min(Math.round(100 * seconds) / 100, fields.time.bounds.max),
                      frequency: Math.min(10 * Math.round(hertz / 10), fields.frequency.bounds.max),
                    })
                  }
                >
                  {() => {
                    const {
                      seconds: [start, end],
                      hertz: [low, high],
                    } = output.asked;
                    return <rect x={start} y={low} width={end - start} height={high - low} />;
                  }}
                </DragSurface>
              </LevelFigure>
            </Wide>
            <LevelFigure title="Close-up of c" of={output.asked} depthDb={50} height={225} />
            <LevelFigure
              title="What comes back, C(c)"
              of={output.returned}
              like={output.asked}
              depthDb={50}
              height={225}
            />
          </>
        )}
      </Figures>
      <Controls>
        <Listen
          sounds={[
            { label: 'Original', sound },
            { label: 'The sound of c', sound: output?.result },
          ]}
        />
        <Readout label="Energy kept">
          {output ? (output.keptPercent?.toFixed(1).concat('%') ?? 'silent') : '…'}
        </Readout>
        <ErrorReadout label="Change on the trip" decibels={output?.changeDb} />
        <ErrorReadout label="On a second trip" decibels={output?.secondChangeDb} />
      </Controls>
    </LessonLayout>
  );
}
