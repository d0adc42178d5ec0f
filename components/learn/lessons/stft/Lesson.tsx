import { useMemo, type ReactNode } from 'react';
import { cellAt } from '../../../../experiments/lessons/spectrogram.ts';
import { frameOf, STFT } from '../../../../experiments/lessons/stft.ts';
import { Select } from '../../../controls/Select.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { formatDuration } from '../../../quantities.ts';
import { DragSurface } from '../../kit/DragSurface.tsx';
import { Controls, Figures, LessonLayout, Wide } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { StepSlider } from '../../kit/StepSlider.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { FrameFigures } from './FrameFigures.tsx';
import { EXPLANATION, PROMPTS } from './text.tsx';

const { fields } = STFT;
const TOPS = fields.top.values.map((value) => ({ value, label: `${value / 1000} kHz` }));
/** A frame is heard with this much silence after it, so that it does not loop into a buzz. */
const PAUSE_SECONDS = 0.4;

export default function StftLesson(): ReactNode {
  const state = useLesson(STFT);
  const { source, bind, set } = state;
  const { window, position, top } = state.settings;
  const { sound } = source;
  const job = useLessonJob('analyseSound', sound && { sound, window, top });
  const { output } = job;
  const sampleRate = sound?.sampleRate ?? NaN;
  const seconds = sound ? sound.channels[0].length / sampleRate : 0;
  const centre = (seconds * position) / 100;
  const frame = output ? cellAt(output.levels, centre, 0).frame : 0;
  const heard = useMemo(() => {
    if (!output) return null;
    const { samples } = frameOf(output, frame);
    const pause = Math.round(PAUSE_SECONDS * output.sound.sampleRate);
    const padded = new Float32Array(samples.length + pause);
    padded.set(samples);
    return { ...output.sound, channels: [padded] };
  }, [output, frame]);

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Select
          label="Up to"
          help="The highest frequency in the pictures."
          options={TOPS}
          {...bind('top')}
        />
        <Listen
          sounds={[
            { label: 'Whole sound', sound },
            { label: 'This frame', sound: heard },
          ]}
        />
        <OpenInLab name={source.name} sound={output?.sound} settings={output?.settings} />
      </Controls>
      <Controls>
        <StepSlider
          label="Window"
          help="The length of a frame."
          values={fields.window.values}
          format={(size) => (sound ? formatDuration(size / sampleRate) : '')}
          {...bind('window')}
        />
        <Slider
          label="Position"
          help="Where the centre of the window lies."
          {...fields.position.bounds}
          format={() => formatDuration(centre)}
          {...bind('position')}
        />
      </Controls>
      <Figures job={job} columns={2}>
        {output && (
          <>
            <Wide>
              <LevelFigure
                title="Spectrogram"
                note="Drag to slide the window"
                of={output.levels}
                depthDb={45}
                height={235}
              >
                <DragSurface
                  axes={output.levels}
                  onPoint={(place) =>
                    set({
                      position:
                        Math.min(Math.round((1000 * place.seconds) / seconds) / 10, 100) || 0,
                    })
                  }
                >
                  {() =>
                    sound && (
                      <rect
                        x={centre - window / sampleRate / 2}
                        width={window / sampleRate}
                        y={-top}
                        height={3 * top}
                        strokeWidth={1.5}
                      />
                    )
                  }
                </DragSurface>
              </LevelFigure>
            </Wide>
            <FrameFigures analysis={output} frame={frame} />
          </>
        )}
      </Figures>
    </LessonLayout>
  );
}
