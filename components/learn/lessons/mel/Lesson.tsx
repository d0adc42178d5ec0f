import type { ReactNode } from 'react';
import { MEL } from '../../../../experiments/lessons/mel.ts';
import { cellAt, type Spectrogram } from '../../../../experiments/lessons/spectrogram.ts';
import { LineChart } from '../../../charts/LineChart.tsx';
import { seriesColour } from '../../../charts/series-colour.ts';
import { Slider } from '../../../controls/Slider.tsx';
import { formatDecibels } from '../../../quantities.ts';
import { DragSurface, PathLine } from '../../kit/DragSurface.tsx';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, Figures, LessonLayout, Readout, Wide } from '../../kit/LessonLayout.tsx';
import { LevelFigure } from '../../kit/LevelFigure.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { StepSlider } from '../../kit/StepSlider.tsx';
import { useFigureHeight } from '../../kit/use-figure-height.ts';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { EXPLANATION, PROMPTS } from './text.tsx';

const { fields } = MEL;
const HEIGHT = 200;
const DEPTH_DB = 80;

export default function MelLesson(): ReactNode {
  const state = useLesson(MEL);
  const { source, bind, set } = state;
  const { bands, iterations, time } = state.settings;
  const { sound } = source;
  const job = useLessonJob('invertMel', sound && { sound, bands, iterations });
  const { output } = job;
  const chartHeight = useFigureHeight(135);
  const pictures: [string, Spectrogram][] = output
    ? [
        ['Original', output.original],
        ['Mel bands', output.banded],
        ['What comes back', output.returned],
      ]
    : [];

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <StepSlider
          label="Bands"
          help="How many numbers are kept of each frame."
          values={fields.bands.values}
          format={String}
          {...bind('bands')}
        />
        <OpenInLab name={source.name} sound={output?.sound} settings={output?.settings} />
      </Controls>
      <Controls>
        <StepSlider
          label="Joint iterations"
          help="How many rounds refine the magnitude and the phase together."
          values={fields.iterations.values}
          format={String}
          {...bind('iterations')}
        />
        <Slider
          label="Frame at"
          help="The frame whose spectrum is shown."
          {...fields.time.bounds}
          format={(value) => `${value.toFixed(2)} s`}
          {...bind('time')}
        />
      </Controls>
      <Figures job={job} columns={3}>
        {output && (
          <>
            {pictures.map(([title, levels]) => (
              <LevelFigure
                key={title}
                title={title}
                of={levels}
                like={output.original}
                height={HEIGHT}
              >
                <DragSurface
                  axes={levels}
                  onPoint={({ seconds }) =>
                    set({ time: Math.min(Math.round(100 * seconds) / 100, MEL.seconds) })
                  }
                >
                  {() => (
                    <PathLine
                      path={levels.hertz.map((hertz) => ({ seconds: time, hertz }))}
                      width={1}
                    />
                  )}
                </DragSurface>
              </LevelFigure>
            ))}
            <Wide>
              <LineChart
                title="One frame"
                series={pictures.map(([label, levels], index) => {
                  const { values, bins, hertz } = levels;
                  const start = cellAt(levels, time, 0).frame * bins;
                  return {
                    label,
                    // As in Edit, the original is orange and the result blue.
                    colour: seriesColour((index + 1) % pictures.length),
                    values: values.subarray(start, start + bins),
                    firstX: 0,
                    stepX: (hertz[1] - hertz[0]) / bins,
                  };
                })}
                xRange={[0, output.original.hertz[1]]}
                xAxis={{ unit: 'Hz', format: (value) => `${value.toFixed(0)} Hz` }}
                yAxis={{ unit: 'dB', format: formatDecibels }}
                yRange={[output.original.peakDb - DEPTH_DB, output.original.peakDb]}
                leastYSpan={DEPTH_DB}
                height={chartHeight}
                emptyText="Silence"
              />
            </Wide>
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
        <Readout label="Numbers a frame">
          {output ? `${output.settings.melBands} of ${output.allBins}` : '…'}
        </Readout>
        <ErrorReadout label="Error in the bands" decibels={output?.melErrorDb} />
        <ErrorReadout label="Error E" decibels={output?.errorDb} />
      </Controls>
    </LessonLayout>
  );
}
