import { extent, scaleLinear } from 'd3';
import { useState, type ReactNode } from 'react';
import { ChartAxes, type Axis } from './ChartAxes.tsx';
import styles from './LineChart.module.css';
import { placeLabels } from './place-labels.ts';
import { seriesColour } from './series-colour.ts';
import type { Range } from './series.ts';
import { useWidth } from './use-width.ts';

export interface ScatterPoint {
  label: string;
  x: number;
  y: number;
  /** A CSS colour; the theme's series in turn if left out. */
  colour?: string;
}

interface ScatterChartProps {
  title: string;
  /** Any that is not finite is left out. */
  points: readonly ScatterPoint[];
  xAxis: Axis;
  yAxis: Axis;
  /** An axis fits the points unless it is given a range. */
  xRange?: Range;
  yRange?: Range;
  height: number;
  /** Shown while there is nothing to draw. */
  emptyText: string;
}

const MARGIN = { top: 7, right: 8, bottom: 19, left: 42 };
const PIXELS_PER_LETTER = 6.2;

/** Labelled points, with their values under the pointer. */
export function ScatterChart(props: ScatterChartProps): ReactNode {
  const { title, xAxis, yAxis, xRange, yRange, height, emptyText } = props;
  const [ref, width] = useWidth();
  const [pointed, setPointed] = useState<number | null>(null);

  const points = props.points
    .map((point, index) => ({ colour: seriesColour(index), ...point }))
    .filter(({ x, y }) => Number.isFinite(x) && Number.isFinite(y));
  const right = Math.max(width - MARGIN.right, MARGIN.left + 1);
  const plot = { left: MARGIN.left, right, top: 0, bottom: height - MARGIN.bottom };
  const heights = points.map(({ y }) => y);
  const x = scaleLinear(xRange ?? padded(points.map(({ x }) => x)), [plot.left, right]).clamp(true);
  const y = scaleLinear(yRange ?? padded(heights), [plot.bottom, MARGIN.top]).clamp(true);
  if (!yRange) y.nice();
  const anchors = points.map((point) => ({
    x: x(point.x),
    y: y(point.y),
    width: PIXELS_PER_LETTER * point.label.length,
  }));
  const places = placeLabels(anchors, plot);
  const readings = points.map((point) => `${xAxis.format(point.x)}, ${yAxis.format(point.y)}`);

  return (
    <figure ref={ref} className={styles.chart}>
      <figcaption>
        {title}
        {pointed !== null && <span>{readings[pointed]}</span>}
      </figcaption>
      <svg
        role="img"
        aria-label={title}
        aria-description={points.map(({ label }, i) => `${label}: ${readings[i]}`).join('; ')}
        height={height}
      >
        {points.length > 0 ? (
          <ChartAxes x={x} y={y} xAxis={xAxis} yAxis={yAxis} />
        ) : (
          <text className={styles.empty} x="50%" y="50%">
            {emptyText}
          </text>
        )}
        {points.map(({ label, colour }, i) => (
          <g
            key={i}
            style={{ color: colour }}
            onPointerEnter={() => setPointed(i)}
            onPointerLeave={() => setPointed(null)}
          >
            <circle className={styles.point} cx={anchors[i].x} cy={anchors[i].y} r={4} />
            <text
              className={styles.label}
              x={places[i].right <= anchors[i].x ? places[i].right : places[i].left}
              y={(places[i].top + places[i].bottom) / 2}
              textAnchor={places[i].right <= anchors[i].x ? 'end' : 'start'}
            >
              {label}
            </text>
          </g>
        ))}
      </svg>
    </figure>
  );
}

function padded(values: number[]): Range {
  const [low = 0, high = 1] = extent(values.filter(Number.isFinite));
  const room = 0.08 * (high - low) || 1;
  return [low - room, high + room];
}
