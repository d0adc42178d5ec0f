import type { ReactNode } from 'react';
import { ALGORITHMS } from '../../../../dsp/retrieval/algorithms.ts';
import { MOST_LOOKAHEAD, TRADE, tradeSettings } from '../../../../experiments/lessons/trade.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Select } from '../../../controls/Select.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { formatDuration } from '../../../quantities.ts';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, LessonLayout, Readout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { StepSlider } from '../../kit/StepSlider.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { FrameDiagram } from './FrameDiagram.tsx';
import { EXPLANATION, PROMPTS } from './text.tsx';
import { TradeCharts } from './TradeCharts.tsx';

const { fields } = TRADE;
const OPTIONS = fields.algorithm.values.map((value) => ({ ...ALGORITHMS[value], value }));

export default function TradeLesson(): ReactNode {
  const state = useLesson(TRADE);
  const { source, bind } = state;
  const { algorithm, overlap, window } = state.settings;
  const { sound } = source;
  const sampleRate = sound?.sampleRate ?? 16000;
  const mostLookahead = MOST_LOOKAHEAD[algorithm];
  const lookahead = Math.min(state.settings.lookahead, mostLookahead);
  const chosen = { algorithm, overlap, window, lookahead };
  const settings = tradeSettings(chosen, sampleRate);
  const job = useLessonJob('rebuildOnce', sound && { ...chosen, sound });
  const { output } = job;
  const windows = fields.window.values.map((value) => ({
    value,
    label: formatDuration(
      tradeSettings({ ...chosen, window: value }, sampleRate).fftSize / sampleRate,
    ),
  }));

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Segmented label="Algorithm" options={OPTIONS} {...bind('algorithm')} />
        <OpenInLab name={source.name} sound={sound} settings={settings} />
      </Controls>
      <Controls>
        <Select
          label="Window"
          help="The length of a frame."
          options={windows}
          {...bind('window')}
        />
        <StepSlider
          label="Overlap"
          help="How many frames cover each sample."
          values={fields.overlap.values}
          format={(times) => `${times}×`}
          {...bind('overlap')}
        />
        <Slider
          label="Look-ahead"
          help="How many later frames the algorithm waits for. SPSI takes none, RTPGHI at most one."
          disabled={mostLookahead === 0}
          {...bind('lookahead')}
          value={lookahead}
          min={0}
          max={Math.max(mostLookahead, 1)}
          format={(frames) => (frames === 1 ? '1 frame' : `${frames} frames`)}
        />
      </Controls>
      <FrameDiagram settings={settings} lookahead={lookahead} sampleRate={sampleRate} />
      {sound && <TradeCharts sound={sound} chosen={chosen} />}
      <div aria-busy={job.busy}>
        {job.error && <p role="alert">{job.error}</p>}
        <Controls>
          <Listen
            sounds={[
              { label: 'Original', sound },
              { label: 'Result', sound: output?.result },
            ]}
          />
          <ErrorReadout label="Error E" decibels={output?.errorDb} />
          <ErrorReadout label="On its own frames" decibels={output?.ownErrorDb} />
          <Readout label="Delay">{output ? formatDuration(output.delayMs / 1000) : '…'}</Readout>
          <Readout label="Frames a second">{Math.round(sampleRate / settings.hop)}</Readout>
        </Controls>
      </div>
    </LessonLayout>
  );
}
