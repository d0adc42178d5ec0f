import type { ReactNode } from 'react';
import { quarterHops, WHY_PHASE } from '../../../../experiments/lessons/why-phase.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { formatDuration } from '../../../quantities.ts';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, Figures, LessonLayout, Readout } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { PlaneFigure } from '../../kit/PlaneFigure.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { StepSlider } from '../../kit/StepSlider.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLessonSound } from '../../kit/use-lesson-sound.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { WaveformCloseUp } from '../../kit/WaveformCloseUp.tsx';
import { EXPLANATION, PROMPTS } from './text.tsx';

const { fields, seconds } = WHY_PHASE;
const HEIGHT = 172;
const PHASES = [
  { value: 'original', label: 'Original phase', help: 'Keeps the phase of the recording.' },
  { value: 'zero', label: 'Zero', help: 'Sets every phase to zero.' },
  { value: 'random', label: 'Random', help: 'Draws every phase at random.' },
  { value: 'swapped', label: 'Swapped', help: 'Takes the phase of another sound.' },
] as const;

export default function WhyPhaseLesson(): ReactNode {
  const state = useLesson(WHY_PHASE);
  const { source, bind } = state;
  const { phase, window } = state.settings;
  const other = useLessonSound(bind('lender'), fields.lender.first, seconds);
  const { sound, name } = source;
  const isSwap = phase === 'swapped';
  const lender = isSwap ? other.sound : sound;
  const job = useLessonJob('replacePhase', sound && lender && { sound, lender, phase, window });
  const { output } = job;
  const sounds = [
    { label: 'Original', sound },
    { label: 'Result', sound: output?.result },
    { label: 'Other sound', sound: other.sound },
    {
      label: 'Other way round',
      sound: output?.converse,
      help: `The magnitude of ${other.name} with the phase of ${name}.`,
    },
  ];

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <StepSlider
          label="Window"
          help="The length of a frame. A new one starts every quarter of that."
          values={fields.window.values}
          format={(size) => (sound ? formatDuration(size / sound.sampleRate) : '')}
          {...bind('window')}
        />
        {isSwap ? (
          <OpenInLab
            name={`${name} with the phase of ${other.name}`}
            sound={job.busy ? null : output?.result}
            settings={{ ...quarterHops(window), algorithm: 'original' }}
          />
        ) : (
          <OpenInLab
            name={name}
            sound={sound}
            settings={{ ...quarterHops(window), algorithm: phase }}
          />
        )}
      </Controls>
      <Controls>
        <Segmented label="Phase" options={PHASES} {...bind('phase')} />
        {isSwap && <SoundChoice label="Phase of" source={other} />}
      </Controls>
      <Figures job={job} columns={2}>
        {output && (
          <>
            <LevelFigure title="The magnitude that goes in" of={output.before} height={HEIGHT} />
            <PlaneFigure
              {...output.before}
              title="The phase that goes in"
              description={`The ${phase} phase over time and frequency`}
              values={output.given}
              range={[-1, 1]}
              colours="wheel"
              unit="× π"
              height={HEIGHT}
            />
            <LevelFigure
              title="The magnitude that comes out"
              of={output.after}
              like={output.before}
              height={HEIGHT}
            />
            <WaveformCloseUp original={output.original} result={output.result} height={HEIGHT} />
          </>
        )}
      </Figures>
      <Controls>
        <Listen sounds={isSwap ? sounds : sounds.slice(0, 2)} />
        <ErrorReadout label="Error E" decibels={output?.errorDb} />
        <Readout label="Frames a second">
          {output ? Number(output.framesPerSecond.toFixed(1)) : '…'}
        </Readout>
      </Controls>
    </LessonLayout>
  );
}
