import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { selectedSeconds, useSelection } from '../../../app/edit/selection/selection.ts';
import { useTraces } from '../../../app/measure/traces.ts';
import { alignedTraces, drawWaveform } from '../../../app/measure/waveform.ts';
import { secondsAt } from '../../../app/pictures/view.ts';
import { useResult } from '../../../app/stores/result.ts';
import { useView } from '../../../app/stores/view.ts';
import { readerOfLane, type Lane } from '../../../document/pictures/lane.ts';
import type { SoundReader } from '../../../dsp/sound.ts';
import styles from './Instruments.module.css';
import type { NamedLane } from './lanes.ts';
import { Playhead } from './Overlays.tsx';
import { Placed } from './Placed.tsx';
import { useSize } from './use-size.ts';
import { useTimePointer } from './use-time-pointer.ts';
import { TraceLegend } from './TraceLegend.tsx';
import { wheelZoomsTime } from './wheel-and-pinch.ts';

interface WaveformProps {
  lanes: NamedLane[];
  isOverlay?: boolean;
}

/** The original and the result on the pictures' time axis, as a pane or over the spectrogram. */
export default function Waveform({ lanes, isOverlay }: WaveformProps): ReactNode {
  const [fullHeight, setFullHeight] = useState(1);
  const canvas = <WaveformCanvas lanes={lanes} onScale={setFullHeight} />;
  if (isOverlay) return <div className={styles.waveformOverlay}>{canvas}</div>;
  const top = String(Number(fullHeight.toPrecision(2)));
  return (
    <div className={styles.waveformPane}>
      <div className={styles.amplitudes} aria-hidden>
        {lanes.map((_, order) => (
          <div key={order}>
            <span>
              {fullHeight < 0.01
                ? `${Math.round(20 * Math.log10(fullHeight))} dB`.replace('-', '−')
                : top}
            </span>
            <span>0</span>
          </div>
        ))}
      </div>
      <Strip lanes={lanes}>{canvas}</Strip>
    </div>
  );
}

function Strip({ lanes, children }: { lanes: NamedLane[]; children: ReactNode }): ReactNode {
  const { place, dragged, handlers } = useTimePointer();
  const selected = useSelection(useShallow(selectedSeconds));
  const seconds = useView((view) => place && secondsAt(view, place.x));
  const row = Math.min(
    Math.max(Math.floor((1 - (place?.y ?? 1)) * lanes.length), 0),
    lanes.length - 1,
  );
  const marked = dragged ?? selected;
  useTraces();
  const traces = alignedTraces();
  const sample = seconds === null ? null : Math.round(seconds * (traces[0]?.[1].sampleRate ?? 0));
  return (
    <div
      ref={wheelZoomsTime}
      className={styles.strip}
      data-theme="dark"
      role="group"
      aria-label="Waveform pane"
      aria-description="Drag to select a time, click to move the playhead, and scroll or pinch to zoom."
      {...handlers}
    >
      {marked && <Placed {...marked} className={styles.selected} />}
      {children}
      <Playhead />
      <TraceLegend
        title={sample === null ? '' : `Sample ${sample}`}
        texts={traces.map(([name, sound]) => [
          name,
          sample === null ? '' : valuesAt(sound, lanes[row].lane, sample),
        ])}
      />
    </div>
  );
}

function valuesAt(whole: SoundReader, lane: Lane, sample: number): string {
  const sound = readerOfLane(whole, lane);
  const value = new Float32Array(1);
  return Array.from({ length: Math.min(sound.channelCount, 2) }, (_, channel) => {
    sound.read(channel, sample, value);
    return value[0].toFixed(5).replace('-', '−');
  }).join(', ');
}

function WaveformCanvas({
  lanes,
  onScale,
}: {
  lanes: NamedLane[];
  onScale(fullHeight: number): void;
}): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const ratio = Math.min(Math.max(devicePixelRatio, 1), 2);
  const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || width * height === 0) return;
    let frame = 0;
    function draw(): void {
      frame = 0;
      if (!context) return;
      const shown = lanes.map(({ lane }) => lane);
      const { fullHeight, isComplete } = drawWaveform(
        context,
        useView.getState().viewport,
        shown,
        ratio,
      );
      onScale(fullHeight);
      context.canvas.ariaBusy = String(!isComplete);
      if (!isComplete) drawSoon();
    }
    function drawSoon(): void {
      frame ||= requestAnimationFrame(draw);
    }
    const subscriptions = [
      useView.subscribe(drawSoon),
      useTraces.subscribe(drawSoon),
      useResult.subscribe(({ revision }, before) => revision !== before.revision && drawSoon()),
    ];
    drawSoon();
    return () => {
      cancelAnimationFrame(frame);
      subscriptions.forEach((unsubscribe) => unsubscribe());
    };
  }, [lanes, width, height, ratio, onScale]);
  return (
    <canvas
      ref={canvas}
      className={styles.canvas}
      width={width}
      height={height}
      role="img"
      aria-label="Waveform of the original and the result"
    />
  );
}
