import { RotateCcw } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import {
  BAND_COUNT,
  BANDS_PER_OCTAVE,
  curveOf,
  hertzOfBand,
  LEAST_GAIN_DB,
  MOST_GAIN_DB,
  withLine,
  type BandGain,
} from '../../app/live/filter-curve.ts';
import { drawSpectrum } from '../../app/live/pictures.ts';
import { changeControls } from '../../app/live/run.ts';
import { useLive, useLiveControls } from '../../app/live/store.ts';
import { Button } from '../controls/Button.tsx';
import { useSize } from '../edit/panes/use-size.ts';
import { formatDecibels } from '../quantities.ts';
import { BottomAxis } from './BottomAxis.tsx';
import styles from './Plot.module.css';

const LAST_BAND = BAND_COUNT - 1;
const GAIN_RANGE_DB = MOST_GAIN_DB - LEAST_GAIN_DB;
const GAIN_MARKS = [12, 0, -20, -40, -60];
const HELP = 'Drag to draw. With the keyboard, ← → choose a band and ↑ ↓ change its gain.';

const bandOf = (hertz: number): number => BANDS_PER_OCTAVE * Math.log2(hertz / hertzOfBand(0));
const withinBands = (band: number): number => Math.min(Math.max(Math.round(band), 0), LAST_BAND);

const FREQUENCY_TICKS = [50, 100, 200, 500, 1000, 2000, 5000, 10000].map((hertz) => ({
  position: bandOf(hertz) / LAST_BAND,
  label: hertz < 1000 ? `${hertz} Hz` : `${hertz / 1000} kHz`,
}));

const BAND_STEPS: Record<string, number> = { ArrowLeft: -2, ArrowRight: 2 };
const GAIN_STEPS: Record<string, number> = { ArrowUp: 3, ArrowDown: -3, PageUp: 12, PageDown: -12 };

function draw(from: BandGain, to: BandGain): void {
  changeControls({ filter: withLine(useLiveControls.getState().filter, from, to) });
}

function placeOf({ currentTarget, clientX, clientY }: PointerEvent): BandGain {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return {
    band: withinBands(((clientX - left) / width) * LAST_BAND),
    db: MOST_GAIN_DB - ((clientY - top) / height) * GAIN_RANGE_DB,
  };
}

/** The filter's curve, drawn over the live spectrum. */
export function FilterPane(): ReactNode {
  const plot = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const strokeEnd = useRef<BandGain | null>(null);
  const [band, setBand] = useState(withinBands(bandOf(1000)));
  const { width, height } = useSize(plot);
  const filter = useLiveControls((controls) => controls.filter);
  const isRunning = useLive((live) => live.isRunning);
  const sampleRate = useLive((live) => live.sampleRate);
  useEffect(() => {
    if (canvas.current && isRunning) return drawSpectrum(canvas.current, sampleRate);
  }, [isRunning, sampleRate]);

  const curve = curveOf(filter);
  const { hz, db } = curve[band];
  const xOf = (index: number): number => (width * index) / LAST_BAND;
  const yOf = (gainDb: number): number => (height * (MOST_GAIN_DB - gainDb)) / GAIN_RANGE_DB;

  function drawTo(place: BandGain): void {
    draw(strokeEnd.current ?? place, place);
    strokeEnd.current = place;
    setBand(place.band);
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drawTo(placeOf(event));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key in BAND_STEPS) setBand(withinBands(band + BAND_STEPS[event.key]));
    else if (event.key in GAIN_STEPS) {
      const gainDb = db + GAIN_STEPS[event.key];
      draw({ band: band - 1, db: gainDb }, { band: band + 1, db: gainDb });
    } else return;
    event.preventDefault();
  }

  return (
    <section className={styles.pane}>
      <div className={styles.title}>
        <h2>Filter</h2>
        <p>{HELP}</p>
        <Button
          icon={RotateCcw}
          variant="quiet"
          help="Makes the curve flat again."
          disabled={filter.length === 0}
          onClick={() => changeControls({ filter: [] })}
        >
          Reset filter
        </Button>
      </div>
      <div
        ref={plot}
        className={`${styles.plot} ${styles.drawable}`}
        role="slider"
        tabIndex={0}
        aria-label="Filter curve"
        aria-description={HELP}
        aria-orientation="vertical"
        aria-valuemin={LEAST_GAIN_DB}
        aria-valuemax={MOST_GAIN_DB}
        aria-valuenow={Math.round(db)}
        aria-valuetext={`${formatDecibels(db)} at ${Math.round(hz)} Hz`}
        onKeyDown={onKeyDown}
        onPointerDown={onPointerDown}
        onPointerMove={(event) => strokeEnd.current && drawTo(placeOf(event))}
        onLostPointerCapture={() => (strokeEnd.current = null)}
      >
        <canvas ref={canvas} width={880} height={180} />
        <svg aria-hidden>
          {GAIN_MARKS.map((mark) => (
            <g key={mark} transform={`translate(0 ${yOf(mark)})`}>
              <line className={styles.grid} x2={width} />
              <text x={-8} dy="0.32em" textAnchor="end">
                {String(mark).replace('-', '−')} dB
              </text>
            </g>
          ))}
          <polyline
            className={styles.curve}
            points={curve.map((point, index) => `${xOf(index)},${yOf(point.db)}`).join(' ')}
          />
          <circle className={styles.handle} cx={xOf(band)} cy={yOf(db)} r={5} />
        </svg>
      </div>
      <BottomAxis ticks={FREQUENCY_TICKS} />
    </section>
  );
}
