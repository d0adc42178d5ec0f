import type { ReactNode } from 'react';
import { packPath } from '../../../../experiments/course/paths.ts';
import { PENS, PICTURES } from '../../../../experiments/lessons/pictures.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { StepSlider } from '../../kit/StepSlider.tsx';
import { TakeBack } from '../../kit/TakeBack.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { addShape, useLesson } from '../../kit/use-lesson.ts';
import { RoundTripFigures } from './RoundTripFigures.tsx';
import { EXPLANATION, PROMPTS } from './text.tsx';

const READY_MADE = [
  { value: 'line', label: 'Hard line', help: 'A line with a flat top and sharp edges.' },
  { value: 'tone', label: 'Tone line', help: 'The same line, drawn with the tone pen.' },
  { value: 'dot', label: 'Dot', help: 'A point that is smaller than the window.' },
  { value: 'block', label: 'Block', help: 'A rectangle at one level.' },
  { value: 'none', label: 'Empty', help: 'Only your own strokes.' },
] as const;

const PEN_OPTIONS = [
  { value: 'hard', label: 'Hard brush', help: 'Paints one level, with sharp edges.' },
  { value: 'tone', label: 'Tone pen', help: 'Paints the spectrogram of a tone on your path.' },
] as const;

export default function PicturesLesson(): ReactNode {
  const state = useLesson(PICTURES);
  const { source, bind } = state;
  const { pen, ...settings } = state.settings;
  const { sound } = source;
  const job = useLessonJob('tracePicture', sound && { ...settings, sound });
  const { source: ground, ...recipe } = job.output?.document ?? {};

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} label="Draw on" />
        <Segmented label="Ready-made drawing" options={READY_MADE} {...bind('drawing')} />
        <OpenInLab name="Drawing" sound={job.busy ? null : ground} {...recipe} />
      </Controls>
      <Controls>
        <Segmented label="Pen" options={PEN_OPTIONS} {...bind('pen')} />
        <TakeBack {...bind('strokes')} />
        <StepSlider
          label="Iterations"
          help="How many rounds of fast Griffin-Lim refine the phase that PGHI finds."
          values={PICTURES.fields.iterations.values}
          format={String}
          {...bind('iterations')}
        />
        <Listen sounds={[{ label: 'What comes back', sound: job.output?.heard }]} />
      </Controls>
      <Figures job={job} columns={2}>
        {job.output && (
          <RoundTripFigures
            trip={job.output}
            pen={pen}
            onDraw={(path) => addShape(bind('strokes'), [PENS.indexOf(pen), ...packPath(path)])}
          />
        )}
      </Figures>
    </LessonLayout>
  );
}
