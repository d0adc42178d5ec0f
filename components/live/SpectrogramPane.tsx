import { range } from 'd3';
import { useEffect, useRef, type ReactNode } from 'react';
import {
  drawSpectrogram,
  LIVE_CEILING_DB,
  LIVE_FLOOR_DB,
  liveView,
  SHOWN_SECONDS,
} from '../../app/live/pictures.ts';
import { useLive } from '../../app/live/store.ts';
import { useView } from '../../app/stores/view.ts';
import { BottomAxis } from './BottomAxis.tsx';
import { ColourBar, FrequencyAxis } from '../edit/panes/Axes.tsx';
import { Invitation } from './Invitation.tsx';
import styles from './Plot.module.css';

const TIME_TICKS = range(SHOWN_SECONDS).map((second) => ({
  position: second / SHOWN_SECONDS,
  label: `−${SHOWN_SECONDS - second} s`,
}));

export function SpectrogramPane(): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const isRunning = useLive((live) => live.isRunning);
  const sampleRate = useLive((live) => live.sampleRate);
  const colourMap = useView((view) => view.colourMap);
  useEffect(() => {
    if (canvas.current && isRunning) return drawSpectrogram(canvas.current, sampleRate);
  }, [isRunning, sampleRate]);

  return (
    <section className={styles.pane}>
      <div className={styles.title}>
        <h2>Spectrogram of the output</h2>
      </div>
      <div className={styles.upright}>
        <FrequencyAxis view={liveView(sampleRate)} />
      </div>
      <div className={styles.plot} data-theme="dark">
        <canvas ref={canvas} width={880} height={320} role="img" aria-label="Live spectrogram" />
        {!isRunning && <Invitation />}
      </div>
      <div className={styles.colours}>
        <ColourBar colourMap={colourMap} low={LIVE_FLOOR_DB} high={LIVE_CEILING_DB} unit="dB" />
      </div>
      <BottomAxis ticks={TIME_TICKS} />
    </section>
  );
}
