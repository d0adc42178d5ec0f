import { Minus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { packPath, unpackPath, type Place } from '../../../../experiments/course/paths.ts';
import {
  boundsOfGap,
  INPAINTING,
  TOP_HZ,
  type Filling,
} from '../../../../experiments/lessons/inpainting.ts';
import { Button } from '../../../controls/Button.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { formatDecibels } from '../../../quantities.ts';
import { DragSurface, PathLine } from '../../kit/DragSurface.tsx';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { StepSlider } from '../../kit/StepSlider.tsx';
import { TakeBack } from '../../kit/TakeBack.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { addShape, useLesson } from '../../kit/use-lesson.ts';
import { EXPLANATION, PROMPTS } from './text.tsx';

const { fields } = INPAINTING;
const SIDE_HEIGHT = 188;
/** A straight line reaches this far into the sound on both sides. */
const OVERHANG_SECONDS = 0.05;

function Score({ of, name }: { of: Filling; name: string }): ReactNode {
  const { errorDb, snrDb } = of;
  return (
    <output aria-label={`Score ${name}`}>
      {errorDb === null || snrDb === null
        ? 'Silent'
        : `E ${formatDecibels(errorDb)} · SNR ${formatDecibels(snrDb)}`}
    </output>
  );
}

export default function InpaintingLesson(): ReactNode {
  const state = useLesson(INPAINTING);
  const { source, bind } = state;
  const { time, gap, strokes } = state.settings;
  const { sound } = source;
  const job = useLessonJob('fillByHand', sound && { sound, time, gap, strokes });
  const heal = useLessonJob('fillByHeal', sound && { sound, time, gap });
  const [lineHz, setLineHz] = useState(500);
  const drawn = job.output;
  const { healed, clean } = heal.output ?? {};
  const { source: damaged, ...recipe } = drawn?.document ?? {};
  const { startSeconds, endSeconds } = boundsOfGap({ time, gap });
  const draw = (path: Place[]): void => addShape(bind('strokes'), packPath(path));
  const line = [startSeconds - OVERHANG_SECONDS, endSeconds + OVERHANG_SECONDS].map((seconds) => ({
    seconds,
    hertz: lineHz,
  }));
  const both = {
    busy: job.busy || heal.busy,
    error: job.error ?? heal.error,
    output: drawn && healed,
  };

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Listen
          sounds={[
            { label: 'Yours', sound: drawn?.sound },
            { label: 'Heal', sound: healed?.sound },
            { label: 'Clean', sound: clean?.sound },
          ]}
        />
        <OpenInLab
          name={`${source.name} with a gap`}
          sound={job.busy ? null : damaged}
          {...recipe}
        />
      </Controls>
      <Controls>
        <StepSlider
          label="Gap"
          help="How much of the sound is gone."
          values={fields.gap.values}
          format={(ms) => `${ms} ms`}
          {...bind('gap')}
        />
        <Slider
          label="Time"
          help="Where the gap lies."
          {...fields.time.bounds}
          format={(value) => `${value.toFixed(2)} s`}
          {...bind('time')}
        />
        <TakeBack {...bind('strokes')} />
      </Controls>
      <Figures job={both} columns={2}>
        {drawn && healed && clean && (
          <>
            <div style={{ gridRow: 'span 2' }}>
              <LevelFigure
                title="Drawn by you"
                note={<Score of={drawn} name="of your drawing" />}
                of={drawn.levels}
                like={clean.levels}
                depthDb={50}
                height={2 * SIDE_HEIGHT + 54}
              >
                <DragSurface axes={drawn.levels} onDrag={draw}>
                  {(path) => (
                    <>
                      {[...strokes.map(unpackPath), path].map((one, index) => (
                        <PathLine key={index} path={one} width={1.5} />
                      ))}
                      <g strokeDasharray="2 5">
                        <PathLine path={line} width={1} />
                      </g>
                    </>
                  )}
                </DragSurface>
              </LevelFigure>
            </div>
            <LevelFigure
              title="Filled by Heal"
              note={<Score of={healed} name="of Heal" />}
              of={healed.levels}
              like={clean.levels}
              depthDb={50}
              height={SIDE_HEIGHT}
            />
            <LevelFigure
              title="The clean sound"
              of={clean.levels}
              depthDb={50}
              height={SIDE_HEIGHT}
            />
          </>
        )}
      </Figures>
      <Controls>
        <Slider
          label="Ruler"
          help="Moves the dotted line, for drawing without a pointer."
          min={30}
          max={TOP_HZ}
          step={5}
          value={lineHz}
          format={(hertz) => `${hertz} Hz`}
          onChange={setLineHz}
        />
        <Button
          icon={Minus}
          help="Draws a steady tone along the dotted line."
          onClick={() => draw(line)}
        >
          Draw along the ruler
        </Button>
      </Controls>
    </LessonLayout>
  );
}
