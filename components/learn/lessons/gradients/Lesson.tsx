import type { ReactNode } from 'react';
import { WINDOWS } from '../../../../dsp/transform/windows.ts';
import { GRADIENTS } from '../../../../experiments/lessons/gradients.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Select } from '../../../controls/Select.tsx';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { Agreement } from './Agreement.tsx';
import { SlopeFigures } from './SlopeFigures.tsx';
import { EXPLANATION, PROMPTS } from './text.tsx';

const { fields } = GRADIENTS;
const WINDOW_CHOICES = fields.window.values.map((value) => ({
  value,
  label: WINDOWS[value].label,
}));
const TOPS = fields.top.values.map((value) => ({ value, label: `${value / 1000} kHz` }));
const VIEWS = [
  { value: 'estimate', label: 'Estimate', help: 'Shows the slopes that the magnitude implies.' },
  { value: 'difference', label: 'Difference', help: 'Shows the estimate minus the truth.' },
] as const;

export default function GradientsLesson(): ReactNode {
  const state = useLesson(GRADIENTS);
  const { source, bind } = state;
  const { window, top, view } = state.settings;
  const { sound } = source;
  const job = useLessonJob('compareGradients', sound && { sound, top });
  const trial = job.output?.find(({ settings }) => settings.window === window);
  const showsDifference = view === 'difference';

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Segmented
          label="Window"
          help="The shape that weights each frame."
          options={WINDOW_CHOICES}
          {...bind('window')}
        />
        <OpenInLab name={source.name} sound={trial && sound} settings={trial?.settings} />
      </Controls>
      <Controls>
        <Select
          label="Up to"
          help="The highest frequency in the pictures. The table counts all frequencies."
          options={TOPS}
          {...bind('top')}
        />
        <Segmented label="Right pictures" options={VIEWS} {...bind('view')} />
        <Listen
          sounds={[
            { label: 'Original', sound },
            { label: 'From the estimated slopes', sound: trial?.rebuilt },
          ]}
        />
      </Controls>
      <Figures job={job} columns={2}>
        {job.output && trial && (
          <>
            <SlopeFigures trial={trial} slope="hertz" showsDifference={showsDifference} />
            <SlopeFigures trial={trial} slope="milliseconds" showsDifference={showsDifference} />
            <Agreement trials={job.output} chosen={trial} />
          </>
        )}
      </Figures>
    </LessonLayout>
  );
}
