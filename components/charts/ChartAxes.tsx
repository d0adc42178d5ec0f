import type { ReactNode } from 'react';
import styles from './LineChart.module.css';
import type { Scale } from './plot-scale.ts';

export interface Axis {
  /** Follows the last tick, or the top one. */
  unit: string;
  /** A value in full, for the readout under the pointer. */
  format(value: number): string;
  /** For counts, which have no ticks in between. */
  whole?: boolean;
  /** What a tick says, where that is not its value. */
  tick?(value: number): string;
}

interface Tick {
  at: number;
  label: string;
}

export const Y_TICK_COUNT = 3;
const PIXELS_PER_X_TICK = 64;
const PIXELS_PER_LETTER = 6;
/** How far the last label may reach past the plot. */
const OVERHANG = 8;

export function ChartAxes({
  x,
  y,
  xAxis,
  yAxis,
}: {
  x: Scale;
  y: Scale;
  xAxis: Axis;
  yAxis: Axis;
}): ReactNode {
  const [left, right] = x.range();
  const [bottom] = y.range();
  return (
    <g className={styles.axes}>
      {ticksOf(y, yAxis, Y_TICK_COUNT).map(({ at, label }) => (
        <g key={label} transform={`translate(0 ${at})`}>
          <line x1={left} x2={right} />
          <text x={left - 5} dy="0.35em" textAnchor="end">
            {label}
          </text>
        </g>
      ))}
      {spacedTicksOf(x, xAxis).map(({ at, label }) => (
        <g key={label} transform={`translate(${at} ${bottom})`}>
          <line y2={4} />
          <text
            x={Math.min(0, right + OVERHANG - at - (PIXELS_PER_LETTER * label.length) / 2)}
            y={15}
            textAnchor={'middle'}
          >
            {label}
          </text>
        </g>
      ))}
    </g>
  );
}

/** Zoomed far in, labels grow long, and fewer of them fit side by side. */
function spacedTicksOf(scale: Scale, axis: Axis): Tick[] {
  const [left, right] = scale.range();
  for (let count = (right - left) / PIXELS_PER_X_TICK; ; count--) {
    const ticks = ticksOf(scale, axis, Math.max(count, 1));
    const isCrowded = ticks.some(
      ({ at, label }, i) => i > 0 && at - ticks[i - 1].at < PIXELS_PER_LETTER * (label.length + 3),
    );
    if (!isCrowded || count <= 1) return ticks;
  }
}

function ticksOf(scale: Scale, { unit, whole, tick }: Axis, count: number): Tick[] {
  const values = scale.ticks(count).filter((value) => !whole || Number.isInteger(value));
  // Subtraction can leave a step of 0.1 just under it, which would cost a needless digit.
  const step = Number(((values[1] ?? 0) - values[0]).toPrecision(2));
  const decimals = Math.max(-Number(step.toExponential().split('e')[1]), 0) || 0;
  return values.map((value, i) => ({
    at: scale(value),
    label:
      `${tick?.(value) ?? value.toFixed(decimals).replace('-', '−')} ${i === values.length - 1 ? unit : ''}`.trim(),
  }));
}
