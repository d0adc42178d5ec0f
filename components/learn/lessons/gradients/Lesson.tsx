import { useState, type ReactNode } from 'react';
import type { compareGradients } from '../../../../experiments/lessons/gradients.ts';
import { WINDOW_NAMES, type WindowName } from '../../../../dsp/transform/settings.ts';
import { WINDOWS } from '../../../../dsp/transform/windows.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Select } from '../../../controls/Select.tsx';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInEdit } from '../../kit/OpenInEdit.tsx';
import { SoundChoice, useLessonSound } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { Agreement } from './Agreement.tsx';
import { Explanation } from './Explanation.tsx';
import { SlopeFigures } from './SlopeFigures.tsx';

const SECONDS = 1.5;
const WINDOW_CHOICES = WINDOW_NAMES.map((value) => ({ value, label: WINDOWS[value].label }));
const TOPS = [1, 2, 4, 8, 16].map((kHz) => ({ value: 1000 * kHz, label: `${kHz} kHz` }));
const VIEWS = [
  { value: 'estimate', label: 'Estimate', help: 'Shows the slopes that the magnitude implies.' },
  { value: 'difference', label: 'Difference', help: 'Shows the estimate minus the truth.' },
];

export default function Lesson(): ReactNode {
  const choice = useLessonSound('Guitar', SECONDS);
  const { sound } = choice;
  const [window, setWindow] = useState<WindowName>('gauss');
  const [highHz, setHighHz] = useState(1000);
  const [view, setView] = useState('estimate');
  const input = sound && { sound, highHz };
  const job = useLessonJob<typeof compareGradients>('gradients', 'compareGradients', input);
  const trial = job.output?.find(({ settings }) => settings.window === window);
  const showsDifference = view === 'difference';

  return (
    <LessonLayout text={<Explanation />}>
      <Controls>
        <SoundChoice choice={choice} />
        <Segmented<WindowName>
          label="Window"
          help="The shape that weights each frame."
          value={window}
          options={WINDOW_CHOICES}
          onChange={setWindow}
        />
        <Select<number>
          label="Up to"
          help="The highest frequency in the pictures. The table counts all frequencies."
          value={highHz}
          options={TOPS}
          onChange={setHighHz}
        />
        <Segmented<string> label="Right pictures" value={view} options={VIEWS} onChange={setView} />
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
      <Controls>
        <Listen
          sounds={[
            { label: 'Original', sound },
            { label: 'From the estimated slopes', sound: trial?.rebuilt },
          ]}
        />
        <OpenInEdit
          name={choice.name}
          sound={trial && sound}
          settings={{ ...trial?.settings, algorithm: 'pghi' }}
        />
      </Controls>
    </LessonLayout>
  );
}
