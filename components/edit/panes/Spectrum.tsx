import { range } from 'd3';
import { useRef, useState, type ReactNode } from 'react';
import { levelAt, loudestBin, peakAt } from '../../../app/measure/spectrum.ts';
import { TRACE_COLOURS, type TraceName } from '../../../app/measure/waveform.ts';
import { hertzAt, yOf, type View } from '../../../app/pictures/view.ts';
import { useCursor } from '../../../app/stores/cursor.ts';
import { useView } from '../../../app/stores/view.ts';
import type { Lane } from '../../../document/pictures/lane.ts';
import { SILENCE_DB } from '../../../document/pictures/tile.ts';
import { formatDecibels } from '../../quantities.ts';
import styles from './Instruments.module.css';
import { useSize } from './use-size.ts';
import { useSpectra, type Spectra } from './use-spectra.ts';
import { TraceLegend } from './TraceLegend.tsx';

/** The level axis runs from this far under the colours' floor to full scale. */
const UNDER_FLOOR_DB = 20;
const GRID_DB = 30;
/** The reading goes to the highest point within this many pixels of the cursor. */
const AIM_PX = 6;
/** The panel changes sides when the cursor comes this close to its edge, as a share of the width. */
const SHY_SHARE = 0.36;

/** One point for each bin, or the loudest where several share a pixel. */
function binsToDraw(
  levelsDb: Float32Array,
  hertzPerBin: number,
  view: View,
  height: number,
): number[] {
  const binAt = (row: number): number => hertzAt(view, row / height) / hertzPerBin;
  const rows = range(height).map((row) => loudestBin(levelsDb, binAt(row), binAt(row + 1)));
  const ends = [Math.floor(binAt(0)), Math.min(Math.ceil(binAt(height)), levelsDb.length - 1)];
  return [...new Set([ends[0], ...rows, ends[1]])];
}

/** The spectrum before and after the edits, on the picture's own frequency axis. */
export default function Spectrum({ lane }: { lane: Lane }): ReactNode {
  const panel = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(panel);
  const view = useView();
  const cursor = useCursor((state) => state.cursor);
  const spectra = useSpectra(lane);
  const [isLeft, setLeft] = useState(false);
  if (cursor && (isLeft ? cursor.x : 1 - cursor.x) < SHY_SHARE) setLeft(!isLeft);

  const lowDb = view.floorDb - UNDER_FLOOR_DB;
  const xOf = (levelDb: number): number => width * Math.max(1 - levelDb / lowDb, 0);
  const topOf = (hertz: number): number =>
    height * (1 - Math.min(Math.max(yOf(view, hertz), -9), 9));
  const aim = AIM_PX / height;
  const [low, high] = cursor ? [cursor.y - aim, cursor.y + aim] : [0, 1];
  const reading = spectra && height > 0 && read(spectra, hertzAt(view, low), hertzAt(view, high));
  return (
    <div
      ref={panel}
      className={styles.spectrum}
      data-left={isLeft || undefined}
      role="group"
      aria-label="Spectrum"
    >
      <svg className={styles.canvas} aria-hidden>
        {range(-GRID_DB, lowDb + GRID_DB / 3, -GRID_DB).map((levelDb) => (
          <g key={levelDb} transform={`translate(${xOf(levelDb)})`}>
            <line y2={height - 16} />
            <text y={height - 4}>−{-levelDb}</text>
          </g>
        ))}
        <text x={width - 10} y={height - 4}>
          dB
        </text>
        {height > 0 &&
          spectra?.curves.map(([name, levelsDb]) => {
            const { hertzPerBin } = spectra;
            const points = binsToDraw(levelsDb, hertzPerBin, view, height).map(
              (bin) => `${xOf(levelsDb[bin]).toFixed(1)},${topOf(bin * hertzPerBin).toFixed(1)}`,
            );
            return <polyline key={name} points={points.join(' ')} stroke={TRACE_COLOURS[name]} />;
          })}
        {reading && (
          <line
            className={styles.aim}
            x2={width}
            transform={`translate(0 ${topOf(reading.hertz)})`}
          />
        )}
      </svg>
      {reading && (
        <TraceLegend
          title={`${spectra.subject}: peak at ${reading.hertz.toFixed(1)} Hz`}
          texts={reading.texts}
        />
      )}
    </div>
  );
}

/** The level of each curve where either is highest in a band. */
function read(
  { curves, hertzPerBin }: Spectra,
  lowHz: number,
  highHz: number,
): { hertz: number; texts: [TraceName, string][] } {
  const { bin } = curves
    .map(([, own]) =>
      peakAt(
        own,
        loudestBin(own, Math.max(lowHz, 0) / hertzPerBin, Math.max(highHz, 0) / hertzPerBin),
      ),
    )
    .reduce((best, peak) => (peak.levelDb > best.levelDb ? peak : best));
  const texts = curves.map(([name, own]): [TraceName, string] => {
    const levelDb = levelAt(own, bin);
    return [name, formatDecibels(levelDb > SILENCE_DB ? levelDb : -Infinity)];
  });
  return { hertz: bin * hertzPerBin, texts };
}
