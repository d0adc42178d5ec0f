import type { ReactNode } from 'react';
import { PATCHES } from '../../../../experiments/lessons/patches.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, Figures, LessonLayout, Wide } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { PhaseErrorFigure } from '../../kit/PhaseErrorFigure.tsx';
import { PlaneFigure } from '../../kit/PlaneFigure.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { WaveformCloseUp } from '../../kit/WaveformCloseUp.tsx';
import { EXPLANATION, PROMPTS } from './text.tsx';

const { fields } = PATCHES;
const HEIGHT = 172;
const MAKERS = [
  { value: 'pghi', label: 'By PGHI', help: 'Rebuilds the phase from the magnitude alone.' },
  { value: 'hand', label: 'By hand', help: 'Turns patches of the true phase.' },
] as const;

export default function PatchesLesson(): ReactNode {
  const state = useLesson(PATCHES);
  const { source, settings, bind } = state;
  const { sound } = source;
  const job = useLessonJob('findPatches', sound && { ...settings, sound });
  const { output } = job;
  const { source: original, ...recipe } = output?.document ?? {};
  const isByHand = settings.maker === 'hand';
  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Segmented label="Patches made" options={MAKERS} {...bind('maker')} />
        <OpenInLab name={source.name} sound={job.busy ? null : original} {...recipe} />
      </Controls>
      <Controls>
        <Slider
          label="Angle"
          help="By hand: how far the phase of every second patch is turned."
          disabled={!isByHand}
          {...fields.angle.bounds}
          format={(value) => `${value}°`}
          {...bind('angle')}
        />
        <Slider
          label="Patches"
          help="By hand: into how many equal stretches the sound is cut."
          disabled={!isByHand}
          {...fields.patches.bounds}
          {...bind('patches')}
        />
      </Controls>
      <Figures job={job} columns={6}>
        {output && (
          <>
            <Wide columns={3}>
              <PhaseErrorFigure
                title="Phase error"
                note="One colour is one angle"
                of={output.phaseError}
                height={HEIGHT}
              />
            </Wide>
            <Wide columns={3}>
              <WaveformCloseUp
                original={output.document.source}
                result={output.result}
                height={HEIGHT}
              />
            </Wide>
            <Wide columns={2}>
              <LevelFigure title="Magnitude in" of={output.before} height={HEIGHT} />
            </Wide>
            <Wide columns={2}>
              <LevelFigure
                title="Magnitude out"
                of={output.after}
                like={output.before}
                height={HEIGHT}
              />
            </Wide>
            <Wide columns={2}>
              <PlaneFigure
                {...output.after}
                title="Change"
                note="out − in"
                description="The level that comes out less the one that goes in"
                values={output.change}
                mask={output.phaseError.mask}
                range={[-6, 6]}
                colours="diverging"
                unit="dB"
                height={HEIGHT}
              />
            </Wide>
          </>
        )}
      </Figures>
      <Controls>
        <Listen
          sounds={[
            { label: 'Original', sound: original },
            { label: 'Result', sound: output?.result },
          ]}
        />
        <ErrorReadout label="Error E" decibels={output?.errorDb} />
        <ErrorReadout label="Waveform error" decibels={output?.waveformErrorDb} />
      </Controls>
    </LessonLayout>
  );
}
