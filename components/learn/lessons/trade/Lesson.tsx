import { useState, type ReactNode } from 'react';
import { fftSizeFor } from '../../../../experiments/lessons/close-up.ts';
import type { rebuildOnce } from '../../../../experiments/lessons/trade.ts';
import { ALGORITHMS, type AlgorithmName } from '../../../../dsp/retrieval/algorithms.ts';
import { DEFAULT_SETTINGS } from '../../../../document/settings.ts';
import { delaySeconds } from '../../../../experiments/variants/delay.ts';
import { Segmented } from '../../../controls/Segmented.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { formatDuration } from '../../../quantities.ts';
import { ErrorReadout } from '../../kit/ErrorReadout.tsx';
import { Controls, Figures, LessonLayout, Readout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInEdit } from '../../kit/OpenInEdit.tsx';
import { SoundChoice, useLessonSound } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { Explanation } from './Explanation.tsx';
import { FrameDiagram } from './FrameDiagram.tsx';
import { CONTENDERS, OVERLAPS, TradeCharts } from './TradeCharts.tsx';

const MOST_LOOKAHEAD = 7;
const OPTIONS = CONTENDERS.map((value) => ({ ...ALGORITHMS[value], value }));

export default function TradeLesson(): ReactNode {
  const choice = useLessonSound('Speech', 2);
  const [algorithm, setAlgorithm] = useState<AlgorithmName>('rtpghi');
  const [overlap, setOverlap] = useState(4);
  const [wantedLookahead, setLookahead] = useState(1);
  const { sound, name } = choice;
  const sampleRate = sound?.sampleRate ?? 16000;
  const mostLookahead = Math.min(ALGORITHMS[algorithm].lookahead?.max ?? 0, MOST_LOOKAHEAD);
  const lookahead = Math.min(wantedLookahead, mostLookahead);
  const fftSize = fftSizeFor(sampleRate);
  const settings = { ...DEFAULT_SETTINGS, algorithm, lookahead, fftSize, hop: fftSize / overlap };
  const job = useLessonJob<typeof rebuildOnce>(
    'trade',
    'rebuildOnce',
    sound && { sound, settings },
  );

  return (
    <LessonLayout text={<Explanation />}>
      <Controls>
        <SoundChoice choice={choice} />
        <Segmented<AlgorithmName>
          label="Algorithm"
          value={algorithm}
          options={OPTIONS}
          onChange={setAlgorithm}
        />
        <OpenInEdit name={name} sound={sound} settings={settings} />
      </Controls>
      <Controls>
        <Slider
          label="Overlap"
          help="How many frames cover each sample."
          value={OVERLAPS.indexOf(overlap)}
          min={0}
          max={OVERLAPS.length - 1}
          format={(index) => `${OVERLAPS[index]}×`}
          onChange={(index) => setOverlap(OVERLAPS[index])}
        />
        <Slider
          label="Look-ahead"
          help="How many later frames the algorithm waits for. SPSI takes none, RTPGHI at most one."
          disabled={mostLookahead === 0}
          value={lookahead}
          min={0}
          max={Math.max(mostLookahead, 1)}
          format={(frames) => (frames === 1 ? '1 frame' : `${frames} frames`)}
          onChange={setLookahead}
        />
      </Controls>
      <FrameDiagram settings={settings} lookahead={lookahead} />
      <Figures job={job}>
        <Controls>
          <Listen
            sounds={[
              { label: 'Original', sound },
              { label: 'Result', sound: job.output?.result },
            ]}
          />
          <ErrorReadout label="Error E" decibels={job.output?.errorDb} />
          <Readout label="Delay">{formatDuration(delaySeconds(settings, sampleRate) ?? 0)}</Readout>
          <Readout label="Frames a second">{Math.round(sampleRate / settings.hop)}</Readout>
        </Controls>
      </Figures>
      {sound && <TradeCharts sound={sound} settings={settings} />}
    </LessonLayout>
  );
}
