import { useMemo, useState, type ReactNode } from 'react';
import type { Recipe } from '../../../../document/document.ts';
import { fftSizeFor } from '../../../../experiments/lessons/close-up.ts';
import { alternatingTurns } from '../../../../experiments/lessons/patch-edits.ts';
import type { findPatches } from '../../../../experiments/lessons/patches.ts';
import { withoutRumble } from '../../../../experiments/lessons/rumble.ts';
import { DEFAULT_SETTINGS } from '../../../../document/settings.ts';
import type { Sound } from '../../../../dsp/sound.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Slider } from '../../../controls/Slider.tsx';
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

const MAKERS = [
  { value: 'pghi', label: 'By PGHI', help: 'Rebuilds the phase from the magnitude alone.' },
  { value: 'original', label: 'By hand', help: 'Turns patches of the true phase.' },
] as const;

export default function PatchesLesson(): ReactNode {
  const choice = useLessonSound('Speech', 2);
  const [algorithm, setAlgorithm] = useState<'pghi' | 'original'>('pghi');
  const [degrees, setDegrees] = useState(120);
  const [patches, setPatches] = useState(1);
  const { sound: chosen, name } = choice;
  const sound = useMemo(() => chosen && withoutRumble(chosen), [chosen]);
  const isByHand = algorithm === 'original';

  function recipeFor({ sampleRate, channels }: Sound): Recipe {
    const fftSize = fftSizeFor(sampleRate);
    return {
      settings: { ...DEFAULT_SETTINGS, algorithm, fftSize, hop: fftSize / 8 },
      edits: isByHand ? alternatingTurns(channels[0].length / sampleRate, patches, degrees) : [],
    };
  }

  const input = sound && { sound, recipe: recipeFor(sound) };
  const job = useLessonJob<typeof findPatches>('patches', 'findPatches', input);
  const { output } = job;
  return (
    <LessonLayout text={<Explanation />}>
      <Controls>
        <SoundChoice choice={choice} />
        <OpenInEdit name={name} sound={sound} {...input?.recipe} />
      </Controls>
      <Controls>
        <Segmented<typeof algorithm>
          label="Patches made"
          value={algorithm}
          options={MAKERS}
          onChange={setAlgorithm}
        />
        <Slider
          label="Angle"
          help="By hand: how far the phase of every second patch is turned."
          disabled={!isByHand}
          value={degrees}
          min={0}
          max={180}
          step={5}
          format={(value) => `${value}°`}
          onChange={setDegrees}
        />
        <Slider
          label="Patches"
          help="By hand: into how many equal stretches the sound is cut."
          disabled={!isByHand}
          value={patches}
          min={1}
          max={40}
          onChange={setPatches}
        />
      </Controls>
      <Figures job={job} columns={2}>
        {output && (
          <>
            <div style={{ gridColumn: '1 / -1' }}>
              <PlaneFigure
                {...output.after}
                title="Phase error"
                note="One colour is one angle; quiet parts are left blank"
                description="The result's phase less the original's, over time and frequency"
                values={output.phaseError}
                mask={output.weight}
                range={[-180, 180]}
                colours="wheel"
                unit="deg"
                height={168}
              />
            </div>
            <LevelFigure title="The magnitude that comes out" of={output.after} />
            <WaveformCloseUp original={output.original} result={output.result} />
          </>
        )}
      </Figures>
      <Controls>
        <Listen
          sounds={[
            { label: 'Original', sound },
            { label: 'Result', sound: output?.result },
          ]}
        />
        <ErrorReadout label="Magnitude error E" decibels={output?.errorDb} />
        <ErrorReadout label="Waveform error" decibels={output?.waveformErrorDb} />
      </Controls>
    </LessonLayout>
  );
}
