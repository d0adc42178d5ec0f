import { useState, type ReactNode } from 'react';
import type { PhaseSource, replacePhase } from '../../../../experiments/lessons/why-phase.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { formatDuration } from '../../../quantities.ts';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInEdit } from '../../kit/OpenInEdit.tsx';
import { PlaneFigure } from '../../kit/PlaneFigure.tsx';
import { SoundChoice, useLessonSound } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { WaveformCloseUp } from '../../kit/WaveformCloseUp.tsx';
import { Explanation } from './Explanation.tsx';

const SOURCES = [
  { value: 'original', label: 'Original phase', help: 'Keeps the phase of the recording.' },
  { value: 'zero', label: 'Zero', help: 'Sets every phase to zero.' },
  { value: 'random', label: 'Random', help: 'Draws every phase at random.' },
  { value: 'swapped', label: 'Swapped', help: 'Takes the phase of another sound.' },
] as const;

export default function WhyPhaseLesson(): ReactNode {
  const choice = useLessonSound('Speech');
  const lender = useLessonSound('Tabla');
  const [source, setSource] = useState<PhaseSource>('zero');
  const [sizeExponent, setSizeExponent] = useState(9);
  const { sound, name } = choice;
  const isSwap = source === 'swapped';
  const other = isSwap ? lender.sound : sound;
  const fftSize = 2 ** sizeExponent;
  const settings = { window: 'hann', fftSize, hop: fftSize / 4, gabor: null } as const;
  const job = useLessonJob<typeof replacePhase>(
    'why-phase',
    'replacePhase',
    sound && other && { sound, other, source, settings },
  );
  const { output } = job;
  const sounds = [
    { label: 'Original', sound },
    { label: 'Result', sound: output?.result },
    { label: 'Other sound', sound: lender.sound },
    {
      label: 'Other way round',
      sound: output?.converse,
      help: `The magnitude of ${lender.name} with the phase of ${name}.`,
    },
  ];

  return (
    <LessonLayout text={<Explanation />}>
      <Controls>
        <SoundChoice choice={choice} />
        <Slider
          label="Window"
          help="The length of a frame. A new one starts every quarter of that."
          value={sizeExponent}
          min={8}
          max={14}
          format={(exponent) => (sound ? formatDuration(2 ** exponent / sound.sampleRate) : '')}
          onChange={setSizeExponent}
        />
        {isSwap ? (
          <OpenInEdit
            name={`${name} with the phase of ${lender.name}`}
            sound={job.busy ? null : output?.result}
            settings={{ ...settings, algorithm: 'original' }}
          />
        ) : (
          <OpenInEdit name={name} sound={sound} settings={{ ...settings, algorithm: source }} />
        )}
      </Controls>
      <Controls>
        <Segmented<PhaseSource>
          label="Phase"
          value={source}
          options={SOURCES}
          onChange={setSource}
        />
        {isSwap && <SoundChoice label="Phase of" choice={lender} />}
      </Controls>
      <Figures job={job} columns={2}>
        {output && (
          <>
            <LevelFigure title="The magnitude that goes in" of={output.before} />
            <PlaneFigure
              {...output.before}
              title="The phase that goes in"
              description={`The ${source} phase over time and frequency`}
              values={output.given}
              range={[-1, 1]}
              colours="wheel"
              unit="× π"
              height={168}
            />
            <LevelFigure title="The magnitude that comes out" of={output.after} />
            <WaveformCloseUp original={output.original} result={output.result} />
          </>
        )}
      </Figures>
      <Controls>
        <Listen sounds={isSwap ? sounds : sounds.slice(0, 2)} />
        <ErrorReadout label="Error E" decibels={output?.errorDb} />
      </Controls>
    </LessonLayout>
  );
}
