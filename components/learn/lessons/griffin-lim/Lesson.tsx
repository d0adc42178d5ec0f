import { StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { GRIFFIN_LIM, MOST_ITERATIONS } from '../../../../experiments/lessons/griffin-lim.ts';
import { toyPath } from '../../../../experiments/lessons/projections-toy.ts';
import { LineChart } from '../../../charts/LineChart.tsx';
import { Button } from '../../../controls/Button.tsx';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { formatDecibels } from '../../../quantities.ts';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, Figures, LessonLayout, Readout } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { useFigureHeight } from '../../kit/use-figure-height.ts';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { EXPLANATION, PROMPTS } from './text.tsx';
import { Toy } from './Toy.tsx';

const { fields } = GRIFFIN_LIM;
const METHODS = [
  { value: 'gla', label: 'Griffin-Lim', help: 'Projects onto each set in turn.' },
  { value: 'fgla', label: 'Momentum', help: 'Fast Griffin-Lim: goes on past each answer.' },
  { value: 'raar', label: 'RAAR', help: 'Reflects in each set, and averages.' },
] as const;

export default function GriffinLimLesson(): ReactNode {
  const state = useLesson(GRIFFIN_LIM);
  const { source, settings, bind, set } = state;
  const { method, iterations, alpha, beta } = settings;
  const { sound } = source;
  const job = useLessonJob('searchPhase', sound && { sound, method, iterations, alpha, beta });
  const race = useLessonJob('raceMethods', sound && { sound, alpha, beta });
  const { output } = job;
  const { path, gap } = toyPath(settings);
  const chartHeight = useFigureHeight(160);

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Segmented label="Algorithm" options={METHODS} {...bind('method')} />
        <OpenInLab
          name={source.name}
          sound={output && sound}
          settings={{
            ...output?.settings,
            algorithm: method,
            iterations: Math.max(iterations, 1),
          }}
        />
      </Controls>
      <Controls>
        <Slider
          label="Iterations"
          help="How many times both projections are made."
          {...fields.iterations.bounds}
          {...bind('iterations')}
        />
        <Button
          icon={StepForward}
          help="Makes one more iteration."
          disabled={iterations === MOST_ITERATIONS}
          onClick={() => set({ iterations: iterations + 1 })}
        >
          Step
        </Button>
        {method === 'fgla' && (
          <Slider
            label="Momentum α"
            help="The share of the last step that is taken again."
            {...fields.alpha.bounds}
            {...bind('alpha')}
          />
        )}
        {method === 'raar' && (
          <Slider
            label="Relaxation β"
            help="How far the reflections are trusted."
            {...fields.beta.bounds}
            {...bind('beta')}
          />
        )}
      </Controls>
      <Figures job={job} columns={2}>
        {output && (
          <>
            <div style={{ gridRow: 'span 2' }}>
              <Toy path={path} start={settings} onStart={set} />
            </div>
            <LevelFigure
              title="The magnitude so far"
              of={output.found}
              like={output.wanted}
              height={190}
            />
            <Figures job={race}>
              <LineChart
                title="E of the sound after each iteration"
                series={(race.output ?? []).map((values, index) => ({
                  label: METHODS[index].label,
                  values,
                  firstX: 0,
                  stepX: 1,
                  dimmed: METHODS[index].value !== method,
                }))}
                xRange={[0, MOST_ITERATIONS]}
                xAxis={{ unit: '', whole: true, format: (count) => `Iteration ${count}` }}
                yAxis={{ unit: 'dB', format: formatDecibels }}
                leastYSpan={10}
                markX={iterations}
                height={chartHeight}
                emptyText="Silence has no error."
              />
            </Figures>
          </>
        )}
      </Figures>
      <Controls>
        <Readout label="Gap in the toy">{gap.toFixed(2)}</Readout>
        <ErrorReadout label="Error E" decibels={output?.errorDb} />
        <Listen
          sounds={[
            { label: 'Original', sound },
            { label: 'Result', sound: output?.result },
          ]}
        />
      </Controls>
    </LessonLayout>
  );
}
